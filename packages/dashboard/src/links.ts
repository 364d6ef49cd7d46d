import { placeText } from "@regretlab/report";
import { type Content, type Html, html } from "@regretlab/report/html";

export type Query = Readonly<Record<string, string | number>>;

/** A name goes in the query, since a browser would take ".." out of a path. */
export function buildUrl(path: string, query: Query): string {
  const pairs = Object.entries(query).map(([key, value]) => [key, String(value)]);
  return `${path}?${new URLSearchParams(pairs as [string, string][])}`;
}

export function link(text: Content, path: string, query: Query): Html {
  return html`<a href="${buildUrl(path, query)}">${text}</a>`;
}

export function csvLink(what: string, query: Query = {}, text = "Download as CSV"): Html {
  return html`<p class="muted">${link(text, "/download", { ...query, what })}</p>`;
}

/** Carries a page's query through a form. */
export function hidden(pairs: Iterable<[string, string | number]>): Html[] {
  return [...pairs].map(
    ([key, value]) => html`<input type="hidden" name="${key}" value="${value}">`,
  );
}

/** "n=100,swing=0", for reading. */
export function cellText(cell: string): string {
  const pairs = cell.split(",").map((pair) => pair.split("="));
  const isRead = pairs.every((pair) => pair.length === 2 && Number.isFinite(Number(pair[1])));
  if (!isRead) return cell;
  return placeText(Object.fromEntries(pairs.map(([name, value]) => [name, Number(value)])));
}
