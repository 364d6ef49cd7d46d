import { counted } from "@regretlab/base";
import type { Figure } from "../figures/drawing/figure.ts";
import type { Report } from "./compose.ts";
import { type Content, type Html, html, trusted } from "./html.ts";
import type { Section, TitledTable } from "./sections.ts";
import { notesHtml, tableHtml } from "./table.ts";

/** The rows of a table that a page shows, unless it asks for another number. */
export const TABLE_ROWS = 500;
/** A longer table starts folded. */
const OPEN_ROWS = 30;

/** It needs FIGURE_CSS. `links` follow the caption. */
export function figureHtml(figure: Figure, links?: Content): Html {
  return html`<figure id="figure-${figure.id}"><h3>${figure.title}</h3>
${trusted(figure.svg("page"))}
<figcaption>${figure.caption.replaceAll(" = ", "\u00A0=\u00A0")} ${links}</figcaption></figure>\n`;
}

export function findingsHtml({ cautions, findings }: Pick<Report, "cautions" | "findings">): Html {
  const warning =
    cautions.length > 0 &&
    html`<div class="warning">${cautions.map((one) => html`<p>${one}</p>`)}</div>`;
  return html`${warning}<ul class="findings">${findings.map((one) => html`<li>${one}</li>\n`)}</ul>`;
}

export interface SectionOptions {
  readonly rows?: number;
  readonly figure?: (figure: Figure) => Content;
  /** Stands under a table, as a link to its CSV does. */
  readonly underTable?: (table: TitledTable) => Content;
}

export function sectionHtml(section: Section, options: SectionOptions = {}): Html {
  const { rows: most = TABLE_ROWS, figure = figureHtml, underTable } = options;
  const tables = section.tables.map((table) => {
    const { id, title: label, rows, command } = table;
    const count = rows.length - 1;
    const body = html`${tableHtml(rows, { label, most, command })}${underTable?.(table)}`;
    // Failures, and a section's only content, are never folded away.
    const isOpen =
      count <= OPEN_ROWS || (section.figures.length === 0 && table === section.tables[0]);
    return html`<details id="table-${id}"${isOpen && html` open`}><summary>${label} <span class="muted">${counted(count, "row")}</span></summary>${body}</details>\n`;
  });
  return html`<section id="${section.id}"><h2>${section.title}</h2>
${section.figures.map((one) => figure(one))}${tables}${notesHtml(section.notes)}</section>\n`;
}
