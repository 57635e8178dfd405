import { element } from "./dom.js";

// A text box in a word's place. `done` gets the text, or null if it was left, and whether Enter ended it.
export function edit(word, text, isSplitting, done) {
  const input = element("input", { class: "editor", "aria-label": "The word as printed", spellcheck: "false", dir: "auto", maxlength: 500 });
  let isOver = false;
  function end(result, byEnter = false) {
    if (isOver) return;
    isOver = true;
    done(result, byEnter);
  }
  const fit = () => (input.style.width = `${input.value.length + 3}ch`);
  input.addEventListener("input", fit);
  // Another window in front is no reason to store half a word.
  input.addEventListener("blur", () => document.hasFocus() && end(input.value === text ? null : input.value));
  input.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === " " && isSplitting) input.setRangeText(" ");
    if (event.key === "Escape") end(null);
    else if (event.key === "Enter" || (event.key === " " && isSplitting)) end(input.value, true);
    else return;
    event.preventDefault();
  });
  input.value = text;
  fit();
  word.replaceChildren(input);
  input.focus();
  const middle = Math.floor(text.length / 2);
  input.setSelectionRange(...(isSplitting ? [middle, middle] : [0, text.length]));
}
