import { counted, grouped, quote } from "@regretlab/base";
import {
  computeDeadline,
  coordinate,
  Dispatcher,
  describeOrigin,
  type RunOptions,
  type RunSummary,
  runStudy,
} from "@regretlab/coordinator";
import type { Address } from "@regretlab/queue";
import { commandLine } from "@regretlab/report";
import {
  findOtherFiles,
  ResultReader,
  Store,
  type StoredSource,
  takeoverNote,
} from "@regretlab/store";
import { describeCell, lineageOf, type Study } from "@regretlab/study";
import { Pool, usableCores } from "@regretlab/worker";
import type { Command } from "commander";
import {
  dbOption,
  formatOption,
  retryOption,
  setOption,
  studyArgument,
  threadsOption,
} from "./flags/options.ts";
import {
  howToStartWorker,
  parseRedisOptions,
  type RedisOptions,
  withConnection,
  withRedisOptions,
} from "./flags/redis.ts";
import { parseWindow, type WindowOptions, withWindowOptions } from "./flags/window.ts";
import { plainLog } from "./output/log.ts";
import { duration, type Format, say, warn } from "./output/output.ts";
import { watchProgress } from "./output/progress.ts";
import { EXIT } from "./process/exit.ts";
import { withSignals } from "./process/signals.ts";

export interface RunFlags extends RedisOptions, WindowOptions {
  readonly set?: string[];
  readonly db: string;
  readonly format: Format;
  readonly threads?: number;
  readonly retryFailed?: boolean;
}

export function withRunFlags(command: Command): Command {
  command
    .addArgument(studyArgument())
    .addOption(setOption())
    .addOption(dbOption())
    .addOption(formatOption())
    .addOption(threadsOption())
    .addOption(retryOption());
  return withRedisOptions(withWindowOptions(command));
}

/**
 * Computes what the store lacks, on this machine or on the cluster, and sets the exit code. Unless
 * a person stopped the run, `report` prints its outcome and says whether every result is there.
 */
export async function runToEnd(
  study: Study,
  { file, text }: Pick<StoredSource, "file" | "text">,
  flags: RunFlags & { readonly metric?: string },
  report: (summary: RunSummary, reader: ResultReader) => boolean | Promise<boolean>,
): Promise<void> {
  const { set: settings = [], threads, retryFailed, metric } = flags;
  const address = parseRedisOptions(flags);
  const deadline = computeDeadline(parseWindow(flags), Math.round(performance.timeOrigin));
  if (address && threads) warn("with a cluster, the workers set their own --threads.");
  const origin = describeOrigin(file, text, settings);
  const onWait = (): void =>
    say(`Another process is running ${quote(study.name)}; waiting for it.`);
  const options = { origin, deadline, retryFailed, onWait };
  const store = Store.open(flags.db);
  try {
    const last = store.runs.last(study.name)?.file;
    if (
      last &&
      !lineageOf(study).parent &&
      findOtherFiles(study.name, file, store).includes(last)
    ) {
      warn(takeoverNote(study.name, file, last));
    }
    const summary = await withSignals((signal) =>
      address
        ? onCluster(study, store, address, { ...options, signal })
        : onThreads(study, store, threads ?? usableCores(), { ...options, signal }),
    );
    const { outcome, computed, fluidSolves, crashes } = summary;
    if (outcome === "interrupted" || outcome === "cancelled") {
      const how = outcome === "cancelled" ? "Cancelled" : "Interrupted";
      say(`${how}. The ${grouped(computed)} finished results are stored; run again to go on.`);
      process.exitCode = EXIT.interrupted;
      return;
    }
    const solved = fluidSolves ? ` and ${counted(fluidSolves, "fluid LP")}` : "";
    if (computed > 0 || solved)
      say(`Computed ${grouped(computed)} results${solved} in ${duration(process.uptime())}.`);
    const isWhole = await report(summary, new ResultReader(summary.study, store, { metric }));
    sayShortfall(study, summary);
    const ofMetric = metric === undefined ? [] : ["--metric", metric];
    say(`To see the report: ${commandLine("report", study.name, ofMetric, flags.db)}`);
    if (!isWhole || crashes.length > 0) process.exitCode = EXIT.failed;
  } finally {
    store.close();
  }
}

/** Says what a run left undone. */
function sayShortfall(asked: Study, { outcome, crashes, study }: RunSummary): void {
  if (study.reached) {
    const count = grouped(study.reached);
    say(
      `Out of time: cells that are "not met" have ${count} replications or more. Run again to go on.`,
    );
  } else if (study.replications < asked.replications) {
    const count = `${grouped(study.replications)} of ${grouped(asked.replications)}`;
    say(`Out of time: every cell has the first ${count} replications. Run again to go on.`);
  } else if (outcome === "out of time")
    say("Out of time. The cells are not in step, so run again before using the table.");
  for (const { params, message } of crashes) {
    say(`error: a batch of the cell ${describeCell(params)} failed: ${message}`);
  }
}

async function onThreads(
  study: Study,
  store: Store,
  threads: number,
  options: RunOptions,
): Promise<RunSummary> {
  const pool = new Pool(threads);
  const { onStart, hide } = watchProgress(study.name, `${threads} thread${threads > 1 ? "s" : ""}`);
  try {
    return await runStudy(study, store, new Dispatcher(pool), { ...options, onStart });
  } finally {
    hide();
    await pool.close();
  }
}

function onCluster(
  study: Study,
  store: Store,
  address: Address,
  options: RunOptions & { signal: AbortSignal },
): Promise<RunSummary> {
  return withConnection(address, plainLog, (connection) =>
    coordinate(connection, store, "run", options.signal, ({ dispatcher, signal, live }) => {
      const watch = watchProgress(study.name, address.shown);
      const ended = new AbortController();
      let hadWorkers = true;
      const checkWorkers = (): void => {
        const hasWorkers = live.workers().length > 0;
        if (hadWorkers && !hasWorkers) say(howToStartWorker(address));
        hadWorkers = hasWorkers;
      };
      const onStart: RunOptions["onStart"] = (progress) => {
        live.progress.set(study.name, progress);
        watch.onStart(progress);
        if (progress().total > 0) connection.every(250, checkWorkers, ended.signal);
      };
      return runStudy(study, store, dispatcher, { ...options, signal, onStart }).finally(() => {
        ended.abort();
        watch.hide();
      });
    }),
  );
}
