import {
  Dispatcher,
  deadlineOf,
  type RunOptions,
  type RunSummary,
  runStudy,
} from "@regretlab/coordinator";
import type { Address } from "@regretlab/queue";
import { Store } from "@regretlab/store";
import { describeCell, grouped, quote, readStudy, type Study } from "@regretlab/study";
import { Pool, usableCores } from "@regretlab/worker";
import type { Command } from "commander";
import { estimatesFor } from "../answers.ts";
import { coordinate } from "../coordinate.ts";
import { EXIT } from "../exit.ts";
import { plainLog } from "../log.ts";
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
import { watchProgress } from "../progress.ts";
import {
  addressOf,
  howToStartWorker,
  type RedisOptions,
  withLink,
  withRedisOptions,
} from "../redis.ts";
import { takeoverNote } from "../run-of-file.ts";
import { withSignals } from "../signals.ts";
import { fullPath, otherFiles } from "../stored.ts";
import { VERSIONS } from "../versions.ts";
import { type WindowOptions, windowOf, withWindowOptions } from "../window.ts";

interface Options extends RedisOptions, WindowOptions {
  readonly set?: string[];
  readonly db: string;
  readonly format: Format;
  readonly threads?: number;
}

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
    withRedisOptions(withWindowOptions(command)),
    "run study.yaml",
    "run study.yaml --set replications=5000 --set n=100,1000",
    "run study.yaml --redis redis://head:6379 --until 06:00",
  );
}

async function run(file: string, options: Options): Promise<void> {
  const { set: settings = [], threads } = options;
  const study = readStudy(file, settings, warn);
  const address = addressOf(options);
  const deadline = deadlineOf(windowOf(options), Math.round(performance.timeOrigin));
  if (address && threads) warn("with a cluster, the workers set their own --threads.");
  const store = Store.open(options.db);
  try {
    const last = store.lastRun(study.name)?.file;
    if (last && otherFiles(study.name, file, store).includes(last)) {
      warn(takeoverNote(study.name, file, last));
    }
    const origin = { file: fullPath(file), settings, versions: VERSIONS };
    const onWait = (): void =>
      say(`Another process is running ${quote(study.name)}; waiting for it.`);
    const summary = await withSignals((signal) =>
      address
        ? onCluster(study, store, address, { origin, deadline, onWait, signal })
        : onThreads(study, store, threads ?? usableCores(), { origin, deadline, onWait, signal }),
    );
    process.exitCode = await conclude(study, summary, store, options.format);
  } finally {
    store.close();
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
  return withLink(address, plainLog, (link) =>
    coordinate(link, store, "run", options.signal, ({ dispatcher, signal, live }) => {
      const watch = watchProgress(study.name, address.shown);
      const ended = new AbortController();
      let hadWorkers = true;
      const look = (): void => {
        const hasWorkers = live.workers().length > 0;
        if (hadWorkers && !hasWorkers) say(howToStartWorker(address));
        hadWorkers = hasWorkers;
      };
      const onStart: RunOptions["onStart"] = (progress) => {
        live.progress.set(study.name, progress);
        watch.onStart(progress);
        if (progress().total > 0) link.every(250, look, ended.signal);
      };
      return runStudy(study, store, dispatcher, { ...options, signal, onStart }).finally(() => {
        ended.abort();
        watch.hide();
      });
    }),
  );
}

/** Prints how the run ended, and gives the exit code. */
async function conclude(
  asked: Study,
  summary: RunSummary,
  store: Store,
  format: Format,
): Promise<number> {
  const { outcome, computed, crashes, study } = summary;
  if (outcome === "interrupted" || outcome === "cancelled") {
    const how = outcome === "cancelled" ? "Cancelled" : "Interrupted";
    say(`${how}. The ${grouped(computed)} finished results are stored; run again to go on.`);
    return EXIT.interrupted;
  }
  if (computed > 0) say(`Computed ${grouped(computed)} results in ${duration(process.uptime())}.`);
  const estimates = await estimatesFor(study, store);
  printEstimates(estimates, format, computed);
  if (study.replications < asked.replications) {
    const count = `${grouped(study.replications)} of ${grouped(asked.replications)}`;
    say(`Out of time: every cell has the first ${count} replications. Run again to go on.`);
  } else if (outcome === "out of time")
    say("Out of time. The cells are not in step, so run again before using the table.");
  for (const { params, message } of crashes) {
    say(`error: a batch of the cell ${describeCell(params)} failed: ${message}`);
  }
  const isWhole = estimates.rows.every(({ failed, missing }) => failed + missing === 0);
  return isWhole && crashes.length === 0 ? EXIT.done : EXIT.failed;
}
