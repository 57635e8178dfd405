import { get, post } from "./api.js";
import { count, element, note, say, sheet, table } from "./dom.js";

export const seriesAddress = (parameters) => `#/series?${new URLSearchParams(parameters)}`;

async function allSeries() {
  const rows = (await get("series")).map(({ read, meant, count: places }, at) => [
    element("a", { href: seriesAddress({ read, meant }), class: "print", "data-first": at === 0 }, `${read} → ${meant}`),
    places,
  ]);
  return {
    element: sheet("Error series",
      note(rows.length ? "Changes that the model would make again and again. Settle each in one go." : "No open change occurs twice."),
      rows.length > 0 && table(["Misreading", "Places"], rows)),
    onKey: (event) => event.key === "u" && undo(),
  };
}

function undo() {
  post("undo").then((undone) => {
    say(`Undid ${count(undone.length, "decision")}.`);
    dispatchEvent(new HashChangeEvent("hashchange"));
  }, (error) => say(error.message, true));
}

export async function seriesView({ read, meant = "", back = "#/series" }) {
  if (!read) return allSeries();
  const places = await get("series", { read, meant });
  const ticks = places.map((place, at) => element("input", {
    type: "checkbox", checked: place.proposed, "data-first": at === 0, "aria-label": "Change this one", onchange: relabel,
  }));
  const button = element("button", { class: "primary", onclick: accept });
  const ticked = () => places.filter((_, at) => ticks[at].checked);

  function relabel() {
    button.replaceChildren(`Change ${count(ticked().length, "place")} `, element("kbd", {}, "Enter"));
    button.disabled = !ticked().length;
  }
  function tickAll(checked) {
    for (const tick of ticks) tick.checked = checked;
    relabel();
  }
  function accept() {
    if (button.disabled) return;
    button.disabled = true;
    const decisions = ticked().map(({ page, start, end, text }) => ({ page, start, end, text, seen: [] }));
    post("decisions", () => ({ decisions })).then(() => {
      say(`Changed ${count(decisions.length, "place")} to “${meant}”. U undoes them all.`);
      location.hash = back;
    }, (error) => {
      say(`${error.message} Nothing was changed; this is what is left.`, true);
      dispatchEvent(new HashChangeEvent("hashchange"));
    });
  }
  function onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      ticks[ticks.indexOf(document.activeElement) + step]?.focus();
    }
    if (event.key === "Enter") accept();
    if (event.key === "Escape") location.hash = back;
  }

  relabel();
  const rows = places.map((place, at) => [
    ticks[at],
    element("span", { class: "print before" }, place.before),
    element("span", { class: "print" }, element("mark", {}, place.ocr), place.after),
    element("a", { href: `#/page?id=${place.page}&at=${place.start}` }, place.name),
  ]);
  const view = sheet(`${read} → ${meant}`,
    note("Ticked are the places where the model agrees. Untick the exceptions (↑ ↓ and Space): they stay open."),
    element("p", { class: "actions" }, button,
      element("button", { onclick: () => tickAll(true) }, "Tick all"),
      element("button", { onclick: () => tickAll(false) }, "Tick none")),
    table(["", "", "In context", "Document"], rows));
  view.classList.add("series");
  return { element: view, onKey };
}
