import { placeText } from "@regretlab/report";
import { type Content, type Html, html } from "@regretlab/report/html";
import { SCENARIO, type Study } from "@regretlab/study";

export type Query = Readonly<Record<string, string | number>>;

/** A name goes in the query, since a browser would take ".." out of a path. The default metric does not. */
export function buildUrl(path: string, query: Query): string {
  const pairs = Object.entries(query)
    .filter(([key, value]) => !(key === "metric" && value === "regret"))
    .map(([key, value]) => [key, String(value)]);
  return `${path}?${new URLSearchParams(pairs as [string, string][])}`;
}

export function link(text: Content, path: string, query: Query): Html {
  return html`<a href="${buildUrl(path, query)}">${text}</a>`;
}

export function csvLink(what: string, query: Query = {}, text = "Download as CSV"): Html {
  return html`<p class="muted">${link(text, "/download", { ...query, what })}</p>`;
}

/** Links to the same page for the regret and for each metric that the study lists. */
export function metricLinks(
  { metrics = [] }: Study,
  path: string,
  query: Query & { metric: string },
): Content {
  const names = [...new Set(["regret", ...metrics.map(({ name }) => name), query.metric])];
  const items = names.map(
    (metric) =>
      html`<li><a href="${buildUrl(path, { ...query, metric })}"${metric === query.metric && html` aria-current="true"`}>${metric}</a></li>`,
  );
  return (
    names.length > 1 &&
    html`<ul class="metrics" aria-label="Metric"><li class="muted">Metric</li>${items}</ul>`
  );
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
  // A scenario's name stays as it is, even if it looks like a number.
  const read = pairs.map(
    ([name, text]) => [name, name === SCENARIO ? text : Number(text)] as const,
  );
  const isRead =
    pairs.every(({ length }) => length === 2) &&
    read.every(([, value]) => typeof value === "string" || Number.isFinite(value));
  return isRead ? placeText(Object.fromEntries(read)) : cell;
}
