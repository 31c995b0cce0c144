// Paints the frames that explorer.py computed. There is no physics here.

const WIDEST_CANVAS = 3000; // pixels

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function paintFrame(pen, scene, frame) {
  const { width, height } = pen.canvas;
  const [across, up] = [width / scene.size[0] / scene.steps, height / scene.size[1] / scene.steps];
  for (const [shape, style, ...moves] of frame) {
    const [fill, stroke, lineWidth, dashes, clip] = scene.styles[style];
    const path = new Path2D(scene.shapes[shape]);
    pen.save();
    pen.setTransform(across, 0, 0, -up, 0, height);
    pen.beginPath();
    pen.rect(...clip);
    pen.clip();
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth, lineJoin: "round" });
    pen.setLineDash(dashes);
    for (let place = 0; place < moves.length; place += 2) {
      pen.translate(moves[place], moves[place + 1]);
      if (fill) pen.fill(path);
      if (lineWidth) pen.stroke(path);
    }
    pen.restore();
  }
}

// A canvas with as many pixels as the screen gives it, at any zoom.
function picture(scene, signal) {
  const canvas = element("canvas", { width: scene.size[0], height: scene.size[1] });
  const [drawing, backdrop] = [new Image(), element("canvas")];
  let shown = [];
  canvas.setAttribute("role", "img");
  canvas.style.aspectRatio = scene.size.join("/");

  function paint(frame = shown) {
    shown = frame;
    const pen = canvas.getContext("2d");
    pen.drawImage(backdrop, 0, 0);
    paintFrame(pen, scene, frame);
  }

  function fit() {
    const density = Math.max(2, devicePixelRatio * visualViewport.scale); // 2 suits paper too
    const wanted = (canvas.clientWidth || scene.size[0]) * density;
    const width = Math.round(Math.min(wanted, WIDEST_CANVAS));
    if (width === backdrop.width) return;
    const height = Math.round((width * scene.size[1]) / scene.size[0]);
    for (const each of [canvas, backdrop]) Object.assign(each, { width, height });
    backdrop.getContext("2d").drawImage(drawing, 0, 0, width, height);
    paint();
  }

  // A drawing knows its size before any picture inside it has loaded, and until then draws nothing.
  drawing.onload = () => {
    fit();
    new ResizeObserver(fit).observe(canvas);
    visualViewport.addEventListener("resize", fit, { signal });
  };
  drawing.src = `data:image/svg+xml,${encodeURIComponent(scene.background)}`;
  return { canvas, paint };
}

// Moves a clock's slider while the reader wants it to, and the canvas is on screen.
function player({ input, texts, seconds }, canvas, { onMove, onSwitch, signal }) {
  const button = element("button", { type: "button" });
  const calm = matchMedia("(prefers-reduced-motion: reduce)");
  const perFrame = (1000 * seconds) / texts.length;
  let [wanted, onScreen, request, last] = [false, false, null, null];

  function tick(now) {
    const frames = Math.floor((now - (last ??= now)) / perFrame);
    if (frames) {
      last += frames * perFrame;
      input.value = (input.valueAsNumber + frames) % texts.length;
      onMove();
    }
    request = requestAnimationFrame(tick);
  }

  function restart() {
    cancelAnimationFrame(request);
    last = null;
    if (wanted && onScreen && !signal.aborted) request = requestAnimationFrame(tick);
  }

  function play(yes) {
    wanted = yes;
    button.textContent = yes ? "Pause" : "Play";
    restart();
    onSwitch(yes);
  }

  new IntersectionObserver((changes) => {
    onScreen = changes.at(-1).isIntersecting;
    restart();
  }).observe(canvas);
  button.onclick = () => play(!wanted);
  for (const touch of ["pointerdown", "input"]) input.addEventListener(touch, () => play(false));
  calm.addEventListener("change", () => calm.matches && play(false), { signal });
  signal.addEventListener("abort", restart);
  play(!calm.matches);
  return button;
}

function render({ model, el }) {
  const scene = model.get("scene");
  const removal = new AbortController();
  const { canvas, paint } = picture(scene, removal.signal);
  const readout = element("output", { className: "readout" });

  const rows = scene.sliders.map((slider) => {
    const input = element("input", { type: "range", min: 0, max: slider.texts.length - 1 });
    const name = element("span", { className: "name" }, slider.label);
    const value = element("span", { className: "value" });
    input.setAttribute("aria-label", slider.label);
    input.oninput = save;
    const node = element("div", { className: "control" }, name, input, value);
    return { ...slider, input, name, value, node };
  });

  function save() {
    model.set("position", rows.map((row) => row.input.valueAsNumber));
    model.save_changes();
    show(); // the model may have been there already
  }

  function show() {
    let frame = 0;
    for (const { texts, input, value } of rows) {
      input.setAttribute("aria-valuetext", (value.textContent = texts[input.valueAsNumber]));
      frame = frame * texts.length + input.valueAsNumber;
    }
    const settings = rows.map(({ label, value }) => `${label} ${value.textContent}`).join(", ");
    readout.textContent = scene.readouts[frame];
    canvas.setAttribute("aria-label", `Plot for ${settings}. ${readout.textContent}`);
    paint(scene.frames[frame]);
  }

  function followModel() {
    rows.forEach(({ input }, number) => (input.value = model.get("position")[number]));
    show();
  }

  // The longest read-out holds the space, so that the text below keeps still.
  const longest = scene.readouts.reduce((one, other) => (other.length > one.length ? other : one));
  const words = element("div", { className: "words" }, readout);
  words.dataset.longest = longest;
  const frame = element("div", { className: "picture" }, canvas);
  const controls = rows.map((row) => row.node);
  const box = element("div", { className: "pipe-explorer" }, frame, ...controls, words);
  box.style.setProperty("--natural-width", `${scene.size[0] + 24}px`);
  // Otherwise the arrow keys would also turn the page, or move to another cell.
  box.onkeydown = (event) => {
    if (event.key.startsWith("Arrow")) event.stopPropagation();
  };
  box.dataset.lmSuppressShortcuts = "true";
  el.append(box);
  model.on("change:position", followModel);
  followModel();

  // While a clock plays, neither the kernel nor a screen reader is told of each frame.
  function onSwitch(playing) {
    readout.setAttribute("aria-live", playing ? "off" : "polite");
    if (!playing) save();
  }
  for (const row of rows.filter(({ seconds }) => seconds)) {
    row.name.prepend(player(row, canvas, { onMove: show, onSwitch, signal: removal.signal }));
  }
  return () => removal.abort();
}

export default { render };
