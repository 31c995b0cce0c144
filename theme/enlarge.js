// A tap on a figure fills the screen with it. On a phone it is then wider than the screen, and
// scrolls, so that its lettering is as large as the text.

(() => {
  const PICTURE = ":is(img, .pipe-explorer canvas):not(.gallery *, dialog *)";

  // `across` is the part of the picture to bring to the middle, from 0 at the left to 1.
  function enlarge(picture, across = 0.5) {
    const explorer = picture.closest(".pipe-explorer");
    const figure = picture.closest("figure");
    const dialog = Object.assign(document.createElement("dialog"), { className: "enlarged" });
    const close = Object.assign(document.createElement("button"), { textContent: "Close" });
    dialog.setAttribute("aria-label", "Enlarged figure");
    dialog.style.setProperty("--shape", picture.clientWidth / picture.clientHeight);
    close.onclick = () => dialog.close();
    dialog.onclick = ({ target }) => target.matches("dialog, img") && dialog.close();
    dialog.onkeydown = (event) => event.stopPropagation(); // the arrow keys would turn the page

    // An explorer itself moves in, so that its sliders keep their places.
    const home = explorer?.parentElement;
    figure.style.minHeight = `${figure.offsetHeight}px`;
    const content = explorer ?? Object.assign(document.createElement("div"), { className: "picture" });
    if (!explorer) content.append(Object.assign(new Image(), { src: picture.src, alt: picture.alt }));
    dialog.append(close, content);
    const scroller = dialog.querySelector(".picture");
    scroller.tabIndex = 0;
    dialog.onclose = () => {
      scroller.removeAttribute("tabindex");
      home?.append(explorer);
      figure.style.minHeight = "";
      dialog.remove();
    };
    figure.append(dialog);
    dialog.showModal();
    scroller.scrollLeft = across * scroller.scrollWidth - scroller.clientWidth / 2;
  }

  addEventListener("click", ({ target, offsetX }) => {
    if (target.matches?.(`article figure ${PICTURE}`)) enlarge(target, offsetX / target.clientWidth);
  });

  addEventListener("DOMContentLoaded", () => {
    for (const figure of document.querySelectorAll("article figure:not(.gallery *)")) {
      const button = Object.assign(document.createElement("button"), { className: "enlarge" });
      button.textContent = "Enlarge";
      button.onclick = () => enlarge(figure.querySelector(PICTURE));
      figure.insertBefore(button, figure.querySelector(":scope > figcaption"));
    }
  });
})();
