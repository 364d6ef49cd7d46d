import { type RunSummary, runStudy } from "@regretlab/coordinator";
import { type Origin, Store } from "@regretlab/store";
import { describeCell, grouped, quote, readStudy, type Study } from "@regretlab/study";
import { Pool, usableCores } from "@regretlab/worker";
import type { Command } from "commander";
import { EXIT } from "../exit.ts";
import {
  dbOption,
  formatOption,
  setOption,
  studyArgument,
  threadsOption,
  withExamples,
} from "../options.ts";
import { duration, type Format, say, warn } from "../output.ts";
import { printEstimates } from "../print-estimates.ts";
import { showProgress } from "../progress.ts";
import { fullPath, otherFiles } from "../stored.ts";
import { VERSIONS } from "../versions.ts";

interface Options {
  readonly set?: string[];
  readonly db: string;
  readonly format: Format;
  readonly threads?: number;
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

export function addRun(program: Command): void {
  const command = program
    .command("run")
    .description("compute what the store lacks, and print the estimates")
    .addArgument(studyArgument())
    .addOption(setOption())
    .addOption(dbOption())
    .addOption(formatOption())
    .addOption(threadsOption())
    .action(run);
  withExamples(
    command,
    "run study.yaml",
    "run study.yaml --set replications=5000 --set n=100,1000",
  );
}

async function run(file: string, options: Options): Promise<void> {
  const { set: settings = [], threads = usableCores() } = options;
  const study = readStudy(file, settings, warn);
  const store = Store.open(options.db);
  try {
    const last = store.runs(study.name).at(-1)?.file;
    if (last && otherFiles(study.name, file, store).includes(last)) {
      warn(
        `${quote(study.name)} now stands for ${file}; for the results of ${last}, name that file.`,
      );
    }
    const origin = { file: fullPath(file), settings, versions: VERSIONS };
    const { outcome, computed, crashes } = await compute(study, store, threads, origin);
    if (outcome === "interrupted") {
      say(`Interrupted. The ${grouped(computed)} finished results are stored; run again to go on.`);
      process.exitCode = EXIT.interrupted;
      return;
    }
    if (computed > 0)
      say(`Computed ${grouped(computed)} results in ${duration(process.uptime())}.`);
    const rows = printEstimates(study, store, options.format, computed);
    for (const { params, message } of crashes) {
      say(`error: the cell ${describeCell(params)} stopped its thread: ${message}`);
    }
    if (crashes.length > 0 || rows.some((row) => row.failed > 0)) process.exitCode = EXIT.failed;
  } finally {
    store.close();
  }
}

async function compute(
  study: Study,
  store: Store,
  threads: number,
  origin: Origin,
): Promise<RunSummary> {
  const pool = new Pool(threads);
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  let hideProgress: (() => void) | undefined;
  for (const signal of STOP_SIGNALS) process.on(signal, interrupt);
  try {
    return await runStudy(study, store, pool, {
      origin,
      signal: interruption.signal,
      onWait: () => say(`Another process is running ${quote(study.name)}; waiting for it.`),
      onStart(progress) {
        const { total } = progress();
        const work = `${grouped(total)} results to compute on ${threads} thread${threads > 1 ? "s" : ""}`;
        say(`${study.name}: ${total > 0 ? work : "every result is stored already"}.`);
        if (total > 0) hideProgress = showProgress(progress);
      },
    });
  } finally {
    hideProgress?.();
    await pool.close();
    // npm passes on a Ctrl-C that its child has had already, which must not cut off the ending.
    if (!interruption.signal.aborted)
      for (const signal of STOP_SIGNALS) process.off(signal, interrupt);
  }
}
