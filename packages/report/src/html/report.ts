import { hash } from "node:crypto";
import type { StudyAnalysis } from "@regretlab/analysis";
import { counted, grouped } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { commandLine, metricFlags } from "../command-lines.ts";
import type { Figure } from "../figures/drawing/figure.ts";
import { FIGURE_CSS } from "../figures/drawing/style.ts";
import type { Report } from "./compose.ts";
import { type Content, type Html, html } from "./html.ts";
import { figureHtml, findingsHtml, sectionHtml, TABLE_ROWS } from "./parts.ts";
import { listAbsences, reproductionHtml, timeText } from "./reproduce.ts";
import { renderPage } from "./shell.ts";
import { PAGE_CSS } from "./style.ts";

/** Stands near the start of every report, so that one is known as ours before it is replaced. */
export const REPORT_MARK = '<meta name="generator" content="regretlab">';

const MOST_BYTES = 4_900_000;

/** One file that needs no script and no network, and stays under 5 MB. */
export function renderReport(report: Report): string {
  const { analysis, sections } = report;
  const style = hash("sha256", PAGE_CSS + FIGURE_CSS, "base64");
  const policy = `default-src 'none'; style-src 'sha256-${style}'; img-src data:; base-uri 'none'; form-action 'none'`;
  const head = html`<meta name="generator" content="regretlab">
<meta http-equiv="Content-Security-Policy" content="${policy}">`;
  const drawn = new Map<Figure, Html>(
    sections.flatMap(({ figures }) => figures).map((one) => [one, figureHtml(one)]),
  );
  const figure = (one: Figure): Content =>
    drawn.get(one) ??
    html`<p class="muted">“${one.title}” is left out, to keep this file small. To draw it:
<code>${commandLine("report", analysis.name, [...metricFlags(analysis.metric), "--figures", "figures"], analysis.db)}</code></p>`;
  const [top, end] = [topHtml(report), endHtml(analysis)];
  for (let rows = TABLE_ROWS; ; ) {
    const body = html`${top}${sections.map((one) => sectionHtml(one, { rows, figure }))}${end}</main>`;
    const page = renderPage({
      title: `${analysis.name}: a ${analysis.metric === "regret" ? "regret study" : `study of ${analysis.metric}`}`,
      head,
      css: FIGURE_CSS,
      body,
    });
    if (Buffer.byteLength(page) <= MOST_BYTES || rows + drawn.size === 0) return page;
    // Whichever take more room give way: the tables' rows, or the largest figure.
    const sizes = [...drawn].sort((a, b) => b[1].length - a[1].length);
    const figures = sizes.reduce((sum, [, markup]) => sum + markup.length, 0);
    if (rows > 0 && 2 * figures < page.length) rows = Math.floor(rows / 2);
    else drawn.delete(sizes[0][0]);
  }
}

function sizeText({ cells, replications, precision }: Study): string {
  const policies = cells[0].policies.length;
  const each = precision
    ? `${grouped(precision.min)} to ${grouped(replications)} replications`
    : counted(replications, "replication");
  const played = policies > 0 ? [counted(policies, "policy", "policies"), each] : [];
  return [counted(cells.length, "cell"), ...played].join(" · ");
}

function topHtml(report: Report): Html {
  const { analysis, sections } = report;
  const [{ study }] = analysis.parts;
  const links = [...sections, { id: "reproduce", title: "To reproduce it" }];
  return html`<header><h1>${analysis.name}</h1>
<p class="muted">${analysis.metric !== "regret" && `metric ${analysis.metric} · `}${sizeText(study)} · seed ${study.seed} · reported ${timeText(new Date().toISOString())}</p>
<nav>${links.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav></header>
<main><section id="findings"><h2>Findings</h2>${findingsHtml(report)}</section>\n`;
}

function endHtml(analysis: StudyAnalysis): Html {
  const absent = listAbsences(analysis).map(
    ({ text, command }) => html`<li>${text} <code>${command}</code></li>`,
  );
  return html`<section id="reproduce"><h2>To reproduce it</h2>${reproductionHtml(analysis)}</section>
${absent.length > 0 && html`<section id="absent"><h2>Not in this report</h2><ul class="notes">${absent}</ul></section>`}`;
}
