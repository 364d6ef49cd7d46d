import {
  createSampler,
  estimateStudy,
  findWorst,
  listResults,
  tieNotes,
} from "@regretlab/analysis";
import { runSync } from "@regretlab/base";
import { caveats, readableEstimates } from "@regretlab/report";
import { distributionFigures } from "@regretlab/report/figures";
import { type Content, figureHtml, html, notesHtml, tableHtml } from "@regretlab/report/html";
import { ResultReader, type Store } from "@regretlab/store";
import { describeCell, findCell, isMaximized } from "@regretlab/study";
import { type Part, renderPart } from "../document.ts";
import { csvLink, link, metricLinks } from "../links.ts";
import { failuresHtml, findFailures } from "./failures.ts";
import { loadStudy } from "./overview.ts";
import { clampFirstRow, PAGE_SIZE, pagerHtml } from "./pager.ts";

export interface Selection {
  readonly name: string;
  readonly cell?: string;
  readonly metric?: string;
}

/** Reads the study, cut down to a cell if one is named. */
export function openReader({ name, cell, metric }: Selection, store: Store): ResultReader {
  const study = loadStudy(name, store);
  return new ResultReader(
    cell === undefined ? study : { ...study, cells: [findCell(study, cell)] },
    store,
    { metric },
  );
}

export function cellPart(selection: Required<Selection>, store: Store): Part {
  const reader = openReader(selection, store);
  const { study, metric } = reader;
  const place = { name: study.name, cell: describeCell(study.cells[0].params) };
  const query = { ...place, metric };
  const rows = runSync(estimateStudy(reader));
  if (rows.length === 0)
    return renderPart(html`<p>This study plays no policy, so it has nothing to replay.</p>`);
  const worst = tabulateWorst(reader);
  const table = tableHtml(worst, {
    label: "Worst replications",
    cell(text, row, column) {
      const [policy, replication] = worst[row + 1];
      return column === 0 ? link(text, "/replay", { ...place, policy, replication }) : text;
    },
  });
  const found = html`<p>Each policy's ${isMaximized(study, metric) ? "smallest" : "largest"} ${metric} in this cell. Choose a policy to see that replication order by order.</p>
${table}${csvLink("worst", query)}`;
  const figures = distributionFigures({ study, metric, rows }, createSampler(reader));
  const ties = tieNotes(rows);
  // The indented notes are on failures, which have a table here.
  const notes = caveats(rows, study.name, store.file, metric).filter(
    (note) => !(note.startsWith(" ") || ties.includes(note)),
  );
  const failing = findFailures(reader);
  return renderPart(html`${metricLinks(study, "/cell", query)}
${ties.map((note) => html`<div class="warning"><p>${note}</p></div>`)}<h2>Worst replications</h2>
${worst.length > 1 ? found : html`<p>No replication of this cell has a value of ${metric} yet.</p>`}
<h2>Estimates</h2>
${tableHtml(readableEstimates({ ...study, axes: [], metric }, rows), { label: "Estimates" })}${notesHtml(notes)}
${csvLink("estimates", query)}${figures.map((one) => figureHtml(one))}
${failing.length > 0 && html`<h2>Failures</h2>${failuresHtml(failing, place)}`}`);
}

/** For a study of one cell. */
export function tabulateWorst(reader: ResultReader): (string | number)[][] {
  const { metric } = reader;
  const others = (["regret", "reward", "offline"] as const).filter((name) => name !== metric);
  const rows = [...listResults(reader)].flatMap((results) => {
    const worst = findWorst(reader, results);
    return worst
      ? [[results.policy, worst.replication, worst.value, ...others.map((name) => worst[name])]]
      : [];
  });
  return [["policy", "replication", metric, ...others], ...rows];
}

export function cellsPart(
  { name, metric, from }: { name: string; metric: string; from: number },
  store: Store,
): Part {
  const { axes, cells } = loadStudy(name, store);
  const first = clampFirstRow(from, cells.length);
  const shown = cells.slice(first - 1, first - 1 + PAGE_SIZE);
  const table = [
    ["cell", ...axes],
    ...shown.map(({ params }, at) => [first + at, ...axes.map((axis) => params[axis])]),
  ];
  const cell = (text: string, row: number, column: number): Content =>
    column === 0
      ? link(text, "/cell", { name, cell: describeCell(shown[row].params), metric })
      : text;
  const pager = {
    path: "/cells",
    query: { name, metric },
    what: "cell",
    first,
    total: cells.length,
  };
  return renderPart(html`<p>Choose a cell by its number.</p>${pagerHtml(pager)}${tableHtml(table, { label: "Cells", cell })}
${csvLink("estimates", { name, metric }, "Download every cell's estimates as CSV")}`);
}
