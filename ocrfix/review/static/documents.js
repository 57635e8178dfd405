import { get, post } from "./api.js";
import { count, element, note, say, sheet, table } from "./dom.js";

const REFRESH = 2500;

function row(entry, at) {
  const link = element("a", { href: `#/document?number=${entry.source}`, "data-first": at === 0 }, entry.name);
  if (entry.problem) return [entry.name, "", element("span", { class: "problem" }, entry.problem), ""];
  if (entry.has_changed) return [link, "", element("span", { class: "problem" }, "The file has changed"), ""];
  if (entry.pages === 0) return [entry.name, "", "No text", ""];
  if (entry.error_rate === null) return [link, "…", "", ""];
  const isFinished = entry.finished === entry.pages;
  const settled = entry.doubts - entry.open;
  const bar = element("progress", { max: entry.doubts || 1, value: isFinished ? entry.doubts || 1 : settled });
  return [
    link,
    `${(100 * entry.error_rate).toFixed(1)} %`,
    [bar, ` ${settled} of ${entry.doubts}`],
    isFinished ? "✓ Finished" : `${entry.finished} of ${entry.pages}`,
  ];
}

const isWaiting = (entry) => entry.is_waiting && !entry.problem && !entry.has_changed;

function listing(entries) {
  const total = (key) => entries.reduce((sum, entry) => sum + (entry[key] ?? 0), 0);
  const waiting = entries.filter(isWaiting).length;
  const progress = `${total("finished")} of ${count(total("pages"), "page")} finished, ${count(total("open"), "doubt")} open.`;
  const rest = waiting ? ` The model is still reading ${count(waiting, "document")}; you can open any of them now.` : "";
  return [
    note(`${count(entries.length, "document")}, the worst first. ${progress}${rest}`),
    table(["Document", "Wrong words, estimated", "Doubts settled", "Pages finished"], entries.map(row)),
  ];
}

export async function documentsView() {
  let entries = await get("documents");
  const list = element("div", { id: "documents" }, listing(entries));
  async function refresh() {
    if (!list.isConnected || !entries.some(isWaiting)) return;
    entries = await get("documents");
    const focused = list.contains(document.activeElement) && document.activeElement.hash;
    list.replaceChildren(...listing(entries));
    if (focused) list.querySelector(`[href="${focused}"]`)?.focus({ preventScroll: true });
    setTimeout(refresh, REFRESH);
  }
  return { element: sheet("Documents", list), onShown: () => setTimeout(refresh, REFRESH / 4) };
}

export async function openDocument({ number }) {
  const found = await get(`documents/${number}`);
  if (!found.has_changed) return location.replace(`#/page?id=${found.page}`);
  async function carryOver() {
    const { carried, left } = await post(`documents/${number}/carry-over`);
    const rest = left ? ` ${count(left, "decision")} no longer fit, and stay in the store with the old text.` : "";
    say(`${count(carried, "decision")} carried over.${rest}`, left > 0);
    await openDocument({ number });
  }
  const onclick = () => carryOver().catch((error) => say(error.message, true));
  return {
    element: sheet(`${found.name} has changed`,
      note("The file is not as it was when its review began. Put the old file back, or read the new one and keep every decision whose words are still there."),
      element("button", { class: "primary", "data-first": true, onclick }, "Read it again and carry the decisions over")),
  };
}

export async function exportView() {
  const withModel = element("input", { type: "checkbox" });
  const outcome = element("div", { id: "outcome", role: "status" });
  async function run() {
    outcome.replaceChildren(note("Exporting…"));
    const done = await post("export", () => ({ with_model: withModel.checked }));
    outcome.replaceChildren(
      element("p", {}, `Wrote ${count(done.files, "file")} to corrected/ and ${count(done.training_pages, "finished page")} to training/, in `, element("code", {}, done.folder)),
      ...done.problems.map((problem) => element("p", { class: "problem" }, problem)));
  }
  const onclick = () => run().catch((error) => outcome.replaceChildren(element("p", { class: "problem" }, error.message)));
  return {
    element: sheet("Export",
      note("Every file is written in its own format with your decisions in it, and every finished page as a training file. The originals are never changed."),
      element("p", {}, element("label", {}, withModel, " On unfinished pages, also make the model's changes to words that nobody has decided on")),
      element("button", { class: "primary", "data-first": true, onclick }, "Export"),
      outcome,
      element("h2", {}, "To teach the model"),
      element("pre", {}, "ocrfix train +experiment=custom init=en data.root=…/export/training run_dir=mine"),
      note("Then review with -m mine: your decisions stay, and the doubts are found anew.")),
  };
}
