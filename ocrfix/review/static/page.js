// One page under review. A decision shows at once and is stored in order; if that fails, the page is read anew.

import { get, isSaving, post } from "./api.js";
import { count, element, say, updateChildren } from "./dom.js";
import { edit } from "./editor.js";
import { choices, keysAndMarks } from "./panel.js";
import { scanPane } from "./scan.js";
import { seriesAddress } from "./series.js";
import { overlaps, stateOf, unitsOf, usualChoice, withoutSharedEdges } from "./units.js";

const PAUSE_MS = 300;

const address = (id, at) => `#/page?id=${id}${at === undefined ? "" : `&at=${at}`}`;

class Review {
  constructor(page, at) {
    this.page = page;
    this.heading = element("div", { class: "heading" });
    this.text = element("div", { class: "text print", onmousedown: (event) => this.click(event) });
    this.choices = element("div");
    this.scan = page.has_image ? scanPane(page, (x, y) => this.point(x, y)) : null;
    const panel = element("div", { class: "panel" }, this.choices, keysAndMarks((key) => this.press(key)));
    this.element = element("section", { class: "review", tabindex: -1 },
      this.scan?.element, element("div", { class: "work" }, this.heading, this.text, panel));
    this.draw(at ?? -1);
    if (at === undefined) this.moveToDoubt(1, true);
    if (page.image_problem) say(page.image_problem, true);
  }

  get unit() {
    return this.units[this.current];
  }

  draw(offset = this.unit.start) {
    this.units = unitsOf(this.page);
    const lines = [];
    this.units.forEach((unit, at) => {
      const word = element("span", { class: `word ${stateOf(unit)}`, "data-at": at, title: unit.text !== unit.ocr && `OCR: ${unit.ocr}` }, unit.text || "∅");
      (lines[unit.line] ??= element("p", { dir: "auto" })).append(word, " ");
    });
    this.text.querySelector("[aria-current]")?.removeAttribute("aria-current");
    updateChildren(this.text, lines);
    this.words = this.text.querySelectorAll(".word");
    this.drawHeading();
    this.select(Math.max(0, this.units.findIndex((unit) => unit.end > offset)));
  }

  drawHeading() {
    const { id, pages, name, source, finished_by } = this.page;
    const at = pages.indexOf(id);
    const turn = (step, label) => pages[at + step] && element("a", { href: address(pages[at + step]) }, label);
    const open = this.units.filter((unit) => unit.isOpen).length;
    this.heading.replaceChildren(element("h1", {}, name), element("span", {},
      turn(-1, "‹ "), pages.length > 1 && `Page ${at + 1} of ${pages.length}`, turn(1, " ›")),
      element("span", { id: "progress" }, finished_by ? `✓ Finished by ${finished_by}` : `${count(open, "doubt")} open`),
      element("a", { href: `/api/documents/${source}/file` }, "Download"));
  }

  select(at, isAtEnd = false) {
    this.text.querySelector("[aria-current]")?.removeAttribute("aria-current");
    this.current = Math.min(Math.max(at, 0), this.units.length - 1);
    this.isAtEnd = isAtEnd;
    this.words[this.current].setAttribute("aria-current", "true");
    this.choices.replaceChildren(...choices(this.page, this.unit, (key) => this.press(key), isAtEnd));
    this.onShown();
  }

  onShown() {
    this.words[this.current].scrollIntoView({ block: "nearest" });
    this.scan?.show(this.unit.box);
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.keepPlace(), PAUSE_MS);
  }

  // In the address, for a reload or Back. Only in a pause, because browsers are slow to change it, and limit how often.
  keepPlace() {
    if (this.element.isConnected && location.hash.split("&")[0] === address(this.page.id)) {
      history.replaceState(null, "", address(this.page.id, this.unit.start));
    }
  }

  moveToDoubt(step, mayStay = false) {
    const { length } = this.units;
    const order = this.units.map((_, n) => (this.current + step * (n + !mayStay) + length) % length);
    const next = order.find((at) => this.units[at].isOpen);
    this.select(next ?? this.current, next === undefined);
  }

  moveByLine(step) {
    const across = (at) => Math.abs(this.words[at].offsetLeft - this.words[this.current].offsetLeft);
    const onLine = this.units.flatMap((unit, at) => (unit.line === this.unit.line + step ? [at] : []));
    this.select(onLine.sort((a, b) => across(a) - across(b))[0] ?? this.current);
  }

  click(event) {
    const at = event.target.dataset.at;
    if (at === undefined || event.button) return;
    event.preventDefault();
    const { start } = this.units[at];
    this.element.focus(); // ends any other editing, which may draw the units anew
    this.draw(start);
    this.edit();
  }

  point(x, y) {
    const at = this.units.findIndex(({ box }) => box && box[0] <= x && x <= box[2] && box[1] <= y && y <= box[3]);
    if (at >= 0) this.select(at);
  }

  decide(text, { start, end } = this.unit, movesOn = true) {
    const decision = { page: this.page.id, start, end, text: text.trim().replace(/\s+/g, " "), stands: 1 };
    const replaced = this.page.decisions.filter((other) => other.stands && overlaps(other, decision));
    for (const other of replaced) other.stands = 0;
    this.page.decisions.push(decision);
    const reviewer = document.querySelector("#reviewer").value;
    say("");
    post("decisions", () => ({ decisions: [{ ...decision, seen: replaced.map((other) => other.id) }] })).then(
      ([id]) => Object.assign(decision, { id, reviewer, made_at: new Date().toISOString() }),
      (error) => this.fail(`${error.message} Your “${decision.text}” was not stored.`, decision, replaced));
    this.draw(start);
    if (movesOn) this.moveToDoubt(1);
  }

  async fail(message, decision, replaced) {
    say(message, true);
    decision.stands = 0;
    for (const other of replaced) other.stands = other.id ? 1 : 0;
    await this.reload(decision.start).catch(() => this.draw(decision.start));
  }

  async reload(offset) {
    let page;
    do page = await get(`pages/${this.page.id}`);
    while (isSaving()); // a decision made meanwhile would be missing from it
    this.page = page;
    this.draw(offset);
  }

  edit(isSplitting = false) {
    if (isSplitting) say("Move the cursor with ← and →, then press Space.");
    const { unit } = this;
    edit(this.words[this.current], unit.text, isSplitting, (text, byEnter) => {
      this.element.focus();
      if (text === null) this.draw(unit.start);
      else this.decide(text, unit, byEnter && Boolean(unit.isOpen));
    });
  }

  join() {
    const next = this.units[this.current + 1];
    if (next?.line !== this.unit.line) return say("This is the last word of its line.");
    return this.decide(this.unit.text + next.text, { start: this.unit.start, end: next.end }, false);
  }

  split() {
    const { text, doubt } = this.unit;
    const known = doubt?.candidates.find((reading) => reading !== text && reading.replaceAll(" ", "") === text);
    return known ? this.decide(known) : this.edit(true);
  }

  series() {
    const meant = usualChoice(this.unit);
    if (meant === this.unit.ocr) return say("Change the word first; then A shows all the others like it.");
    location.hash = seriesAddress({ ...withoutSharedEdges(this.unit.ocr, meant), back: address(this.page.id, this.unit.start) });
  }

  async undo() {
    const undone = await post("undo");
    say(`Undid ${count(undone.length, "decision")}.`);
    const here = undone.find((decision) => decision.page === this.page.id);
    if (here) await this.reload(here.start);
    else location.hash = address(undone[0].page, undone[0].start);
  }

  async finish(finished) {
    await post(`pages/${this.page.id}/finished`, () => ({ finished }));
    if (!finished) return this.reload(this.unit.start);
    const next = this.page.pages[this.page.pages.indexOf(this.page.id) + 1];
    const worst = !next && (await get("documents")).find((entry) => !entry.problem && !(entry.finished >= entry.pages));
    say(`${this.page.name}: page finished.`);
    location.hash = next ? address(next) : worst ? `#/document?number=${worst.source}` : "#/";
  }

  turn(step) {
    const id = this.page.pages[this.page.pages.indexOf(this.page.id) + step];
    if (id) location.hash = address(id);
  }

  commands() {
    const candidates = (this.unit.doubt?.candidates ?? []).map((text, at) => [at + 1, () => this.decide(text)]);
    return {
      ...Object.fromEntries(candidates),
      Enter: () => (this.isAtEnd ? this.finish(true) : this.unit.isOpen ? this.decide(usualChoice(this.unit)) : this.moveToDoubt(1)),
      k: () => this.decide(this.unit.ocr),
      n: () => this.moveToDoubt(1),
      p: () => this.moveToDoubt(-1),
      e: () => this.edit(),
      j: () => this.join(),
      s: () => this.split(),
      a: () => this.series(),
      u: () => this.undo(),
      d: () => this.finish(!this.page.finished_by),
      Delete: () => this.decide(""),
      ArrowRight: () => this.select(this.current + 1),
      ArrowLeft: () => this.select(this.current - 1),
      ArrowDown: () => this.moveByLine(1),
      ArrowUp: () => this.moveByLine(-1),
      PageDown: () => this.turn(1),
      PageUp: () => this.turn(-1),
    };
  }

  press(key) {
    this.element.focus();
    const command = this.commands()[key];
    Promise.resolve(command?.()).catch((error) => say(error.message, true));
  }

  onKey(event) {
    // By their place, the digits need no Shift on a French keyboard.
    const key = event.code.match(/^Digit([1-6])$/)?.[1] ?? (event.key.length === 1 ? event.key.toLowerCase() : event.key);
    const isUndo = key === "z" && (event.ctrlKey || event.metaKey);
    if (!isUndo && (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(this.commands(), key))) return;
    event.preventDefault();
    // A key that is held down moves, but does not decide.
    if (!event.repeat || /^(Arrow|[np]$)/.test(key)) this.press(isUndo ? "u" : key);
  }
}

export async function pageView({ id, at }) {
  return new Review(await get(`pages/${Number(id)}`), at === undefined ? undefined : Number(at));
}
