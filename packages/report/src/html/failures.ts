import type { RunAnalysis, StudyAnalysis } from "@regretlab/analysis";
import type { Params, ResultRow } from "@regretlab/api";
import { describeCell, describeFailure, type Failure } from "@regretlab/study";
import { commandLine, replayCommand, rerunCommand } from "../command-lines.ts";
import type { Value } from "../tables/table.ts";
import type { Section, TitledTable } from "./sections.ts";

interface Failing extends Pick<ResultRow, "params" | "policy" | "failed"> {
  readonly firstFailure?: Failure & { readonly params?: Params };
}

const JSON_FORMAT = ["--format", "json"];
const OF = { regrets: "", theory: " of the theory", sensitivity: " of the sensitivity design" };

/** The first failure of each policy in each cell, and the batches that crashed. */
export function failureSection(analysis: StudyAnalysis, subject: string): Section {
  const { regrets, theory, sensitivity, db } = analysis;

  const tables = [
    regrets &&
      tabulateFailures(
        regrets,
        regrets.rows,
        subject,
        commandLine("results", subject, JSON_FORMAT, db),
        db,
      ),
    ...[theory, sensitivity].map((part) => {
      if (!part) return undefined;
      const rows = "rows" in part ? part.rows : part.sensitivity.variances;
      return tabulateFailures(part, rows, part.study.name, rerunCommand(part, JSON_FORMAT, db), db);
    }),
  ];
  return {
    id: "failures",
    title: "Failures",
    figures: [],
    tables: tables.flatMap((some) => some ?? []),
    notes: [],
  };
}

function tabulateFailures(
  { run }: RunAnalysis,
  rows: readonly Failing[],
  subject: string,
  command: string,
  db: string,
): TitledTable[] {
  const { kind } = run;
  const failures = rows.flatMap(({ params: own, policy, failed, firstFailure }): Value[][] => {
    if (!firstFailure) return [];
    const { params = own, replication } = firstFailure;
    const replay = replayCommand(subject, { params, policy, replication }, db);
    const cause = describeFailure(firstFailure);
    return [[describeCell(params), policy, failed, replication, cause, replay]];
  });
  const crashes = run.crashes.map(({ params, message }) => [describeCell(params), message]);
  const failed = [["cell", "policy", "failed", "first", "cause", "to see it"], ...failures];
  const crashed = [["cell", "cause"], ...crashes];
  return [
    {
      id: `failed-${kind}`,
      title: `Failed replications${OF[kind]}`,
      rows: failed,
      full: () => failed,
      command,
    },
    {
      id: `crashed-${kind}`,
      title: `Crashed batches${OF[kind]}, which the next run tries again`,
      rows: crashed,
      full: () => crashed,
      command: commandLine("status", subject, JSON_FORMAT, db),
    },
  ];
}
