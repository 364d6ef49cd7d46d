import { counted, grouped, listed } from "@regretlab/base";
import { type CellForecast, forecast } from "@regretlab/coordinator";
import type { Table, Value } from "@regretlab/report";
import { withStore } from "@regretlab/store";
import { countFluidSamples, describeCell, findScenario, type Study } from "@regretlab/study";
import { Pool, usableCores } from "@regretlab/worker";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import {
  dbOption,
  formatOption,
  setOption,
  studyArgument,
  threadsOption,
} from "../flags/options.ts";
import { duration, type Format, print, say, warn } from "../output/output.ts";
import { readSource } from "../read-source.ts";

/** A design has thousands of cells, which differ little. */
const DESIGN_ROWS = 10;

interface Options {
  readonly set?: string[];
  readonly sensitivity?: boolean;
  readonly db: string;
  readonly format: Format;
  readonly threads?: number;
}

export function define(command: Command): void {
  command
    .addArgument(studyArgument())
    .addOption(setOption())
    .addOption(dbOption())
    .addOption(formatOption())
    .addOption(threadsOption())
    .option("--sensitivity", "plan its sensitivity design, not its grid")
    .action(plan);
  withExamples(command, "plan study.yaml --set n=1000000 --threads 32");
}

async function plan(
  file: string,
  { set, sensitivity, db, format, threads = usableCores() }: Options,
): Promise<void> {
  const { study } = await readSource(file, set, { design: sensitivity });
  const pool = new Pool(1);
  const cells = await withStore(db, (store) =>
    forecast(study, store, (batch) => pool.compute(batch)),
  ).finally(() => pool.close());
  const missing = cells.reduce((sum, cell) => sum + cell.missing, 0);
  const cpuSeconds = cells.reduce((sum, cell) => sum + cell.seconds, 0);
  const policies = study.cells[0].policies.map(({ label }) => label);
  // A replication is never split between threads.
  const seconds = cpuSeconds / Math.max(1, Math.min(threads, Math.ceil(missing / policies.length)));
  const { name, replications } = study;
  print(format, {
    json: () => ({
      study: name,
      policies,
      replications,
      missing,
      threads,
      seconds,
      cells: cells.map(({ cell, missing, seconds }) => ({
        params: cell.params,
        capacity: findScenario(study, cell).model.instance?.capacity ? null : cell.capacity,
        missing,
        cpuSeconds: seconds,
      })),
    }),
    csv: () => tabulateCells(study, cells, "cpu_seconds", (time) => time),
    table: () =>
      tabulateCells(
        study,
        cells.slice(0, sensitivity ? DESIGN_ROWS : undefined),
        "CPU time",
        duration,
      ),
  });
  const first = study.precision?.min ?? replications;
  const extras = countExtras(study, first);
  const total = extras.reduce(
    (sum, [count]) => sum + count,
    cells.length * policies.length * first,
  );
  const from = first < replications ? `${grouped(first)} to ` : "";
  const summary =
    `${name}: ${counted(cells.length, "cell")} × ${counted(policies.length, "policy", "policies")} × ${from}${counted(replications, "replication")}. ` +
    `${first < replications ? `Up to the next check of the precision, ${grouped(missing)}` : `${grouped(missing)} of ${grouped(total)}`} results to compute: about ${duration(seconds)} with --threads ${threads}.`;
  if (format === "table") process.stdout.write(`\n${summary}\n`);
  if (extras.length > 0) {
    const words = extras.map(([count, what]) => `${grouped(count)} ${what}`);
    say(`Besides the study's own replications, the counts and the time cover ${listed(words)}.`);
  }
  for (const { cell, failure } of cells) {
    if (failure) warn(`a trial of ${describeCell(cell.params)} failed: ${failure}`);
  }
}

/** The results that a run computes but does not report. */
function countExtras(study: Study, replications: number): [count: number, what: string][] {
  let [pilots, samples] = [0, 0];
  for (const cell of study.cells) {
    for (const { candidates = [] } of cell.policies) {
      pilots += candidates.length * (study.tuning?.replications ?? 0);
    }
    if (cell.problem) samples += countFluidSamples(study, cell, replications);
  }
  const all: [number, string][] = [
    [pilots, "pilot results for tuning"],
    [samples, "solves of the fluid LP"],
  ];
  return all.filter(([count]) => count > 0);
}

function tabulateCells(
  { axes }: Study,
  cells: readonly CellForecast[],
  time: string,
  show: (seconds: number) => Value,
): Table {
  return [
    [...axes, "resources", "missing", time],
    ...cells.map(({ cell, missing, seconds }) => [
      ...axes.map((name) => cell.params[name]),
      cell.capacity.length,
      missing,
      show(seconds),
    ]),
  ];
}
