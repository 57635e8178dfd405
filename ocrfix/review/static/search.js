import { get } from "./api.js";
import { element, note, sheet, table } from "./dom.js";

export async function searchView({ query }) {
  const { hits, is_ready } = await get("search", { query });
  const rows = hits.map((hit, at) => [
    element("a", { href: `#/page?id=${hit.page}&at=${hit.start}`, class: "print", "data-first": at === 0 },
      hit.before, element("mark", {}, hit.text), hit.after),
    hit.name,
    hit.is_decision ? "reviewed" : hit.score === 1 ? "exact" : "similar",
  ]);
  const nothing = is_ready ? "Nothing like that was found." : "The collection is still being indexed. Try again in a moment.";
  return { element: sheet(`Search: ${query}`, rows.length ? table(["In context", "Document", "Match"], rows) : note(nothing)) };
}
