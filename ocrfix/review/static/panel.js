// Below the text: the current word's readings, its history, and the keys.

import { element } from "./dom.js";
import { overlaps, usualChoice } from "./units.js";

const KEYS = [
  ["N", "next doubt", "n"], ["P", "previous", "p"], ["E", "edit", "e"], ["J", "join", "j"], ["S", "split", "s"],
  ["A", "all like this", "a"], ["U", "undo", "u"], ["D", "page done", "d"],
];
const MARKS = { wrong: "wrong", likely: "likely wrong", maybe: "perhaps", changed: "changed", kept: "kept" };

// A click leaves the focus where it was, so that Enter still means the usual choice.
function keyButton(key, label, press, attributes = {}) {
  const onmousedown = (event) => event.preventDefault();
  return element("button", { onclick: press, onmousedown, tabindex: -1, ...attributes }, element("kbd", {}, key), " ", label);
}

export function choices(page, unit, press, isAtEnd) {
  const readings = [...(unit.doubt?.candidates ?? []).map((text, at) => [`${at + 1}`, text]), ["K", unit.ocr]];
  const buttons = readings.map(([key, text]) => {
    const isUsual = !isAtEnd && text === usualChoice(unit);
    const label = [element("span", { class: "print" }, text || "(nothing)"), key === "K" && element("small", {}, " keep the OCR")];
    return keyButton(isUsual ? `${key} / Enter` : key, element("span", {}, label), () => press(key.toLowerCase()), { class: isUsual ? "primary" : null });
  });
  const history = page.decisions.filter((decision) => decision.made_at && overlaps(decision, unit)).map((decision) =>
    `${decision.reviewer}, ${new Date(decision.made_at).toLocaleString()}: “${decision.text}”${decision.undone_at ? " (undone)" : ""}`);
  const odds = unit.doubt ? `The model: wrong with ${Math.min(99, Math.round(100 * unit.doubt.probability))} % probability` : "The model does not doubt this word";
  const finish = keyButton("Enter", "No doubts left: finish this page and go on", () => press("Enter"), { class: "primary" });
  return [
    element("div", { class: "actions", id: "choices" }, isAtEnd && finish, buttons),
    element("div", { class: "quiet", id: "history" }, [odds, ...history.reverse()].join(" · ")),
  ];
}

export function keysAndMarks(press) {
  return element("div", { class: "keys" },
    KEYS.map(([key, label, name]) => keyButton(key, label, () => press(name))),
    element("span", { class: "legend" }, Object.entries(MARKS).map(([state, label]) => element("span", { class: state }, label))));
}
