// A unit is what one decision is about: a token, or the tokens that a doubt or a decision covers.

export const overlaps = (one, other) => one.start < other.end && other.start < one.end;

function unite(boxes) {
  if (!boxes.length) return null;
  return [0, 1, 2, 3].map((edge) => (edge < 2 ? Math.min : Math.max)(...boxes.map((box) => box[edge])));
}

export function unitsOf(page) {
  const standing = page.decisions.filter((decision) => decision.stands);
  const decisions = new Map(standing.map((decision) => [decision.start, decision]));
  const doubts = new Map(page.doubts.map((doubt) => [doubt.start, doubt]));
  const units = [];
  for (let at = 0; at < page.tokens.length;) {
    const { start, line } = page.tokens[at];
    const decision = decisions.get(start);
    let doubt = doubts.get(start);
    if (doubt && (decision ? decision.end !== doubt.end : standing.some((other) => overlaps(other, doubt)))) doubt = null;
    const { end } = decision ?? doubt ?? page.tokens[at];
    const tokens = [];
    while (page.tokens[at]?.start < end) tokens.push(page.tokens[at++]);
    const ocr = tokens.map((token) => token.text).join(" ");
    const box = unite(tokens.map((token) => token.box).filter(Boolean));
    units.push({ start, end, line, box, ocr, text: decision?.text ?? ocr, doubt, decision, isOpen: doubt && !decision });
  }
  return units;
}

export function stateOf({ decision, doubt, text, ocr }) {
  if (decision) return text === ocr ? "kept" : "changed";
  if (!doubt) return "plain";
  return doubt.probability >= 0.8 ? "wrong" : doubt.probability >= 0.5 ? "likely" : "maybe";
}

// What Enter takes: the text as it stands, unless the model would change it.
export const usualChoice = (unit) => (unit.isOpen && unit.doubt.accepted ? unit.doubt.candidates[0] : unit.text);

// Two spellings of a word, without the punctuation that they share.
export function withoutSharedEdges(read, meant) {
  const [one, other] = [read, meant].map((text) => text.match(/^([^\p{L}\p{N}]*)(.*?)([^\p{L}\p{N}\p{M}]*)$/su));
  return one[2] && one[1] === other[1] && one[3] === other[3] ? { read: one[2], meant: other[2] } : { read, meant };
}
