// Text only ever becomes text nodes here, never markup.

const SVG_TAGS = new Set(["svg", "image", "rect"]);

export function element(tag, attributes = {}, ...children) {
  const made = SVG_TAGS.has(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...children.flat().filter((child) => child !== false && child != null));
  return made;
}

export function table(headings, rows) {
  return element("table", {},
    element("thead", {}, element("tr", {}, headings.map((heading) => element("th", {}, heading)))),
    element("tbody", {}, rows.map((cells) => element("tr", {}, cells.map((cell) => element("td", {}, cell))))));
}

export function sheet(title, ...children) {
  return element("section", { class: "sheet" }, element("h1", {}, title), ...children);
}

export const note = (text) => element("p", { class: "quiet" }, text);
export const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

let fading;

export function say(text, isProblem = false) {
  const message = document.querySelector("#message");
  Object.assign(message, { textContent: text, hidden: !text, className: isProblem ? "problem" : "" });
  clearTimeout(fading);
  if (!isProblem) fading = setTimeout(() => (message.hidden = true), 5000);
}

// Leaves alone the children that are as they should be: laying out and painting a whole page is most of a keystroke's time.
export function updateChildren(parent, children) {
  const shown = [...parent.children];
  if (shown.length !== children.length) parent.replaceChildren(...children);
  else shown.forEach((child, at) => child.isEqualNode(children[at]) || child.replaceWith(children[at]));
}
