import { grouped } from "@regretlab/base";
import { type Content, html } from "@regretlab/report/html";
import { buildUrl, hidden, type Query } from "../links.ts";

interface Pager {
  readonly path: string;
  readonly query: Query;
  /** What a row is. */
  readonly what: string;
  readonly first: number;
  readonly total: number;
}

export const PAGE_SIZE = 100;

/** A page past the end shows the last row. */
export function clampFirstRow(from: number, total: number): number {
  return Math.max(1, Math.min(from, total));
}

/** Its links land on the table, and not on the plots above it. */
export function pagerHtml({ path, query, what, first, total }: Pager): Content {
  const size = PAGE_SIZE;
  if (total <= size && first === 1) return false;
  const last = Math.min(total, first + size - 1);
  const to = (text: string, from: number, isThere: boolean): Content =>
    isThere
      ? html`<a href="${buildUrl(path, { ...query, from })}#rows">${text}</a>`
      : html`<span class="muted">${text}</span>`;
  return html`<nav id="rows" class="pager" aria-label="Pages">
<b>${grouped(first)} to ${grouped(last)} of ${grouped(total)}</b>
<span>${to("First", 1, first > 1)}${to("Previous", Math.max(1, first - size), first > 1)}
${to("Next", last + 1, last < total)}${to("Last", total - ((total - 1) % size), last < total)}</span>
<form action="${path}#rows">${hidden(Object.entries(query))}<label>From ${what}
<input type="number" name="from" min="1" max="${total}" required></label><button>Go</button></form></nav>`;
}
