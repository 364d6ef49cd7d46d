import { grouped } from "@regretlab/base";
import { layOut, type Markup } from "../tables/markup/layout.ts";
import type { Table } from "../tables/table.ts";
import { type Content, type Html, html } from "./html.ts";

/** Text longer than this wraps. */
const PROSE = 48;

/** The template escapes, so layout only has to round and to find the columns of figures. */
const PLAIN: Markup = {
  absent: "–",
  text: (text) => text,
  figures: (text) => text.replace(/(?<!e)-/g, "−"),
};

export interface HtmlTableOptions {
  /** Names it to a screen reader. */
  readonly label: string;
  /** The most rows to show. */
  readonly most?: number;
  /** The command that gives every row, should some be cut. */
  readonly command?: string;
  /** The rows that there are, if the table is cut already. */
  readonly total?: number;
  /** Stands for a cell's text, as a link does. Rows count from 0, after the header. */
  readonly cell?: (text: string, row: number, column: number) => Content;
}

/** A table that scrolls within the page, and says what it leaves out. */
export function tableHtml(table: Table, options: HtmlTableOptions): Html {
  const { label, most = Infinity, command, total = table.length - 1, cell } = options;
  const { rows, right, widths } = layOut(table.slice(0, most + 1), PLAIN);
  const [header, ...body] = rows.map((row) => row.map((text) => text.trim()));
  const kinds = right.map(
    (isFigures, at) => !isFigures && html` class="${widths[at] > PROSE ? "prose" : "text"}"`,
  );
  const lines = body.map(
    (row, k) =>
      html`<tr>${row.map((text, at) => html`<td${kinds[at]}>${cell?.(text, k, at) ?? text}`)}\n`,
  );
  const cut =
    body.length < total &&
    html`<p class="muted">These are the first ${grouped(body.length)} of ${grouped(total)} rows.${
      command && html` For all: <code>${command}</code>`
    }</p>`;
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${label}"><table>
<thead><tr>${header.map((text, at) => html`<th${kinds[at]}>${text}`)}</thead>
<tbody>${lines}</tbody></table></div>${cut}`;
}

export function notesHtml(notes: readonly Content[]): Content {
  return (
    notes.length > 0 && html`<ul class="notes">${notes.map((note) => html`<li>${note}</li>`)}</ul>`
  );
}
