import { toCsv } from "@regretlab/report";
import { type Content, html, tableHtml } from "@regretlab/report/html";
import { ResultReader, type Store } from "@regretlab/store";
import { describeCell, describeFailure, type Failure } from "@regretlab/study";
import { type Part, renderPart } from "../document.ts";
import { csvLink, link, type Query } from "../links.ts";
import { loadStudy } from "./overview.ts";

/** The failures of one policy in one cell. */
interface Failing {
  readonly name: string;
  readonly cell: string;
  readonly policy: string;
  readonly count: number;
  all(): Iterable<Failure>;
}

const ROWS_SHOWN = 100;

export function findFailures(reader: ResultReader): Failing[] {
  const { name, cells } = reader.study;
  return cells.flatMap((cell) => {
    return cell.policies.flatMap((one) => {
      const { label: policy, key } = reader.choose(cell, one);
      function* all(): Iterable<Failure> {
        for (const { failures } of reader.read(cell, one)) yield* failures;
      }
      const count = reader.store.failed(key, reader.replications(cell));
      return count > 0 ? { name, cell: describeCell(cell.params), policy, count, all } : [];
    });
  });
}

export function failuresHtml(failing: readonly Failing[], query: Query): Content {
  const shown = failing.slice(0, ROWS_SHOWN).flatMap((one) => {
    // A run that starts meanwhile forgets the replications that hung.
    const [first] = one.all();
    return first ? { ...one, ...first } : [];
  });
  const rows = [
    ["cell", "policy", "failed", "first", "cause"],
    ...shown.map((one) => [one.cell, one.policy, one.count, one.replication, describeFailure(one)]),
  ];
  const table = tableHtml(rows, {
    label: "Failed replications",
    total: failing.length,
    cell(text, row, column) {
      const { name, cell, policy, replication } = shown[row];
      if (column === 0) return link(text, "/cell", { name, cell });
      return column === 1 ? link(text, "/replay", { name, cell, policy, replication }) : text;
    },
  });
  return html`<p>Choose a policy to replay its first failure.</p>${table}
${csvLink("failures", query, "Download every failure as CSV")}`;
}

export function failuresPart({ names }: { names: readonly string[] }, store: Store): Part {
  return renderPart(
    names.map((name) => {
      const failing = findFailures(new ResultReader(loadStudy(name, store), store));
      const none = html`<p>A fluid LP failed. The study's page has the cause.</p>`;
      return html`<h2>${link(name, "/study", { name })}</h2>
${failing.length > 0 ? failuresHtml(failing, { name }) : none}`;
    }),
  );
}

export function* failuresCsv(reader: ResultReader): Generator<string> {
  yield toCsv([["cell", "policy", "replication", "cause", "worker"]]);
  for (const { cell, policy, all } of findFailures(reader)) {
    for (const { replication, message, worker = "" } of all())
      yield toCsv([[cell, policy, replication, message, worker]]);
  }
}
