// The page image twice: whole, and close up around the current word.

import { get } from "./api.js";
import { element, note } from "./dom.js";

export function scanPane(page, onPoint) {
  const views = ["zoom", "whole"].map((name) => element("svg", { class: name, role: "img", "aria-label": `Scan, ${name}` },
    element("image", { href: `/api/pages/${page.id}/image`, preserveAspectRatio: "none" }), element("rect")));
  const [zoom, whole] = views;
  const pane = element("div", { class: "scan" }, views);
  const heights = page.tokens.filter((token) => token.box).map(({ box }) => box[3] - box[1]).sort((a, b) => a - b);
  const lineHeight = heights[Math.floor(heights.length * 0.75)] || 1;
  let size = null;
  let box = null;

  function draw() {
    if (!size) return;
    const set = (target, values) => Object.entries(values).forEach(([name, value]) => target.setAttribute(name, value));
    const [left, top, right, bottom] = box ?? [0, 0, 0, 0];
    const margin = box ? lineHeight / 6 : 0;
    for (const view of views) {
      set(view.firstChild, { width: size[0], height: size[1] });
      set(view.lastChild, { x: left - margin, y: top - margin, width: right - left + 2 * margin, height: bottom - top + 2 * margin });
    }
    whole.setAttribute("viewBox", `0 0 ${size[0]} ${size[1]}`);
    const [width, height] = [Math.max(right - left + lineHeight, 9 * lineHeight), bottom - top + 2.6 * lineHeight];
    zoom.setAttribute("viewBox", `${(left + right - width) / 2} ${(top + bottom - height) / 2} ${width} ${height}`);
    zoom.classList.toggle("empty", !box);
  }

  // The boxes are in the file's own unit, in which it gives the page's size; if it does not, they are pixels.
  get(`pages/${page.id}/image-size`).then((pixels) => {
    size = page.size ?? pixels;
    draw();
  }, (error) => pane.replaceChildren(note(error.message)));
  whole.addEventListener("click", (event) => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(whole.getScreenCTM().inverse());
    onPoint(x, y);
  });
  return {
    element: pane,
    show(current) {
      box = current;
      draw();
    },
  };
}
