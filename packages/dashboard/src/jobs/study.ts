import { analyseStudy } from "@regretlab/analysis";
import { grouped } from "@regretlab/base";
import { placeText } from "@regretlab/report";
import {
  type Content,
  composeReport,
  findingsHtml,
  html,
  reproductionHtml,
  type Section,
  sectionHtml,
  type TitledTable,
} from "@regretlab/report/html";
import type { Store } from "@regretlab/store";
import { findRunNamed } from "@regretlab/store";
import { type Cell, describeCell, type Study } from "@regretlab/study";
import { type Part, renderPart } from "../document.ts";
import { csvLink, link, metricLinks } from "../links.ts";

const CELLS_LINKED = 40;
const TABLE_ROWS = 200;

export function studyPart({ name, metric }: { name: string; metric: string }, store: Store): Part {
  const isQuick = store.isRunning(name);
  const report = composeReport(analyseStudy(findRunNamed(name, store), store, { isQuick, metric }));
  const { analysis, sections } = report;
  const [{ study }] = analysis.parts;
  const options = {
    rows: TABLE_ROWS,
    underTable: ({ id }: TitledTable): Content => csvLink("table", { name, metric, id }),
  };
  const places: Pick<Section, "id" | "title">[] = [...sections, { id: "cells", title: "Cells" }];
  const asReport = link("the report", "/download", { name, metric, what: "report" });
  const asResults = link("every result", "/download", { name, what: "results" });
  const later = html`<p class="muted">Paired differences and growth fits follow when the run ends. The report has them now.</p>`;
  const end = html`<section id="reproduce"><h2>To reproduce it</h2>${!isQuick && reproductionHtml(analysis)}</section>`;
  return renderPart(html`${metricLinks(study, "/study", { name, metric })}<nav aria-label="Sections">${places.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav>
<p class="muted">Download ${asReport} as one file, or ${asResults} as CSV.</p>
<section id="findings"><h2>Findings</h2>${findingsHtml(report)}${isQuick && later}</section>
${sections.map((one) => sectionHtml(one, options))}${cellsHtml(study, metric)}${!isQuick && end}`);
}

function cellsHtml({ name, cells }: Study, metric: string): Content {
  const item = ({ params }: Cell): Content =>
    html`<li>${link(placeText(params), "/cell", { name, cell: describeCell(params), metric })}</li>`;
  const links =
    cells.length > CELLS_LINKED
      ? html`<p>${link(`Choose among the ${grouped(cells.length)} cells`, "/cells", { name, metric })}</p>`
      : html`<ul class="cells">${cells.map(item)}</ul>`;
  return html`<section id="cells"><h2>Cells</h2>
<p>Open a cell to find its worst replications, and to replay them order by order.</p>${links}</section>`;
}
