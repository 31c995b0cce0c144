// The answer boxes. Python computed each marking scheme (pipecourse/marking.py); this only
// reads what was typed, as pipecourse/answers.py does, and compares.

function question(unit) {
  const spelled = respell(unit, "unit_rules");
  for (const word of [spelled, ...(spelled.match(TOKEN) ?? [])]) {
    const least = Math.min(...listed(word).map(([, cost]) => cost));
    const tied = listed(word).filter(([, cost]) => cost === least).map(([meaning]) => meaning);
    const names = tied.join(" or ").replaceAll("_", " ").replaceAll(" * ", " ");
    if (tied.length > 1) return `Does ${word} mean ${names}? Write it out, or mind its capitals.`;
  }
  return `${unit} can be read in two ways. Use brackets.`;
}

// {number, values}, or else {key, detail}: a standard message, and any words of its own.
function readAnswer(typed, expectedUnit) {
  if (!typed.trim()) return { key: "blank" };
  const text = typed.length <= LONGEST_TEXT ? respell(typed, "answer_rules") : typed;
  const [comma] = text.match(/^[-+]?[1-9]\d{0,2},\d{3}(?![\d.,])/) ?? [];
  if (comma) {
    return { detail: `The comma is ambiguous. Write ${comma.replace(",", "")} or ${comma.replace(",", ".")}.` };
  }
  const [number, written] = splitText(text) ?? [];
  if (number === undefined) return { key: "unreadable" };
  const kind = readUnit(expectedUnit);
  const unit = readUnit(written, kind);
  if (unit.refused) return { detail: `'${written}' ${unit.refused}.` };
  if (unit.doubt) return { detail: question(written) };
  if (!unit.powers) return { key: "unreadable" };
  if (expectedUnit && !unit.turns && sameKind(unit, NO_UNIT) && unit.size === 1) return { key: "no unit" };
  if (!sameKind(unit, kind)) {
    return { key: "wrong kind", detail: kindOf(unit) && `Yours was read as a unit of ${kindOf(unit)}.` };
  }
  if (expectedUnit === "rpm" && !unit.turns && unit.size === 1) {
    return { detail: "Write rev/s or rad/s, whichever you mean." };
  }
  if (expectedUnit.startsWith("Δ")) return { number, values: [number * unit.size] };
  const mayBeChange = expectedUnit === "K" && unit.zero;
  return { number, values: [toSI(number, unit, kind), ...(mayBeChange ? [number * unit.size] : [])] };
}

function judge(typed, scheme) {
  const { answer, messages, slips, tolerance } = scheme;
  const { number, values, key, detail } = readAnswer(typed, scheme.unit);
  if (!values) return [messages[key], detail].filter(Boolean).join(" ");
  const [value] = values.sort((one, other) => Math.abs(one - answer) - Math.abs(other - answer));
  const near = (one, target, slack = 1) => Math.abs(one - target) <= slack * tolerance * Math.abs(target);

  if (near(value, answer)) return messages.right;
  const advice = slips.filter(([wrong]) => near(value, wrong)).map(([, text]) => text);
  if (advice.length) return advice.join(" Or: ");
  if (near(-value, answer)) return messages.sign;
  if (near(value, answer, 3)) return messages.close;
  if (scheme["in other units"].some((other) => near(number, other))) return messages["wrong unit"];
  return messages.wrong;
}

// A choice is marked as a number, 1 for A, and each wrong option is a slip.
function judgeChoice(letter, { answer, messages, slips }) {
  const place = letter.charCodeAt(0) - "A".charCodeAt(0) + 1;
  return place === answer ? messages.right : slips.find(([wrong]) => wrong === place)?.[1] ?? messages.blank;
}
