import { setTimeout as sleep } from "node:timers/promises";
import { type Coroutine, runAsync } from "@regretlab/base";
import type { Crash, Origin, RunOutcome, Store } from "@regretlab/store";
import type { Study } from "@regretlab/study";
import { Dispatch, type Progress } from "./dispatch/dispatch.ts";
import type { Dispatcher } from "./dispatch/dispatcher.ts";
import { countComplete, Planner } from "./planning/planner.ts";

export interface RunOptions {
  /** Recorded with the run. */
  readonly origin: Origin;
  /** Stops the run; what is finished is stored. */
  readonly signal?: AbortSignal;
  /** When it must have stopped, in milliseconds since 1970. */
  readonly deadline?: number;
  /** Computes the study's stored failures again. */
  readonly retryFailed?: boolean;
  /** Called once if another process is running the study, which this one then waits for. */
  readonly onWait?: () => void;
  /** Called when work starts, with a function that tells how far it is. */
  readonly onStart?: (progress: () => Progress) => void;
}

export interface RunSummary {
  readonly outcome: RunOutcome;
  readonly computed: number;
  /** The fluid LPs that were solved for a metric, which `computed` leaves out. */
  readonly fluidSolves?: number;
  readonly crashes: readonly Crash[];
  /** If the run ran out of time, this has only the replications that every cell reached. */
  readonly study: Study;
}

const POLL_MILLISECONDS = 100;
const LONGEST_PAUSE_MILLISECONDS = 1000;
/** Batches stop this long before the deadline, or a tenth of the allowed time if that is less. */
const WIND_DOWN_MILLISECONDS = 3000;

/** Computes and stores the results that the store lacks. */
export async function runStudy(
  study: Study,
  store: Store,
  dispatcher: Dispatcher,
  options: RunOptions,
): Promise<RunSummary> {
  const { signal, deadline = Infinity, onWait } = options;
  let unlock = store.tryLock(study.name);
  if (!unlock) onWait?.();
  for (let pause = POLL_MILLISECONDS; !unlock; pause *= 2) {
    await sleep(Math.min(pause, LONGEST_PAUSE_MILLISECONDS));
    const outcome = signal?.aborted ? "interrupted" : Date.now() >= deadline && "out of time";
    if (outcome) return { outcome, computed: 0, crashes: [], study };
    unlock = store.tryLock(study.name);
  }
  try {
    return await runLocked(study, store, dispatcher, options);
  } finally {
    unlock();
  }
}

async function runLocked(
  study: Study,
  store: Store,
  dispatcher: Dispatcher,
  { origin, signal, deadline = Infinity, retryFailed, onStart }: RunOptions,
): Promise<RunSummary> {
  const run = await runAsync(store.startRun(study, origin, retryFailed));
  const planner = new Planner(study, store);
  const dispatch = new Dispatch(
    { study, planner, deadline, record: (keys, result) => store.record(run, keys, result) },
    dispatcher.runner,
  );
  await runAsync(dispatch.plan());
  const progress = (): Progress => dispatch.progress(dispatcher.share);
  const stopAt = deadline - Math.min(WIND_DOWN_MILLISECONDS, (deadline - Date.now()) / 10);
  let stopped: RunOutcome | undefined;
  const checkStop = (): void => {
    try {
      store.checkFile();
      if (store.runs.last(study.name)?.outcome === "cancelled") stopped = "cancelled";
    } catch (cause) {
      dispatch.fault ??= { cause };
    }
    if (signal?.aborted) stopped ??= "interrupted";
    if (Date.now() >= stopAt) stopped ??= "out of time";
    if (stopped || dispatch.fault) dispatch.stop();
  };
  checkStop();
  onStart?.(progress);
  const timer = setInterval(checkStop, POLL_MILLISECONDS);
  signal?.addEventListener("abort", checkStop);
  await dispatcher.run(dispatch).finally(() => {
    clearInterval(timer);
    signal?.removeEventListener("abort", checkStop);
  });

  const { computed, total, crashes } = progress();
  if (stopped === "out of time" && computed === total) stopped = undefined;
  const outcome = stopped ?? (crashes.length > 0 ? "failed" : "done");
  const left =
    outcome === "out of time" ? await runAsync(truncateStudy(study, crashes, store)) : study;
  await runAsync(store.endRun(run, { outcome, crashes, study: left === study ? undefined : left }));
  // Only to the theory is a fluid LP's solution a result in itself.
  const fluidSolves = study.theory ? 0 : dispatch.fluidSolves;
  return { outcome, computed: computed - fluidSolves, fluidSolves, crashes, study: left };
}

/** Quick replications finish first, so a table of whatever is stored would be biased. */
function* truncateStudy(study: Study, crashes: readonly Crash[], store: Store): Coroutine<Study> {
  const crashed = new Set(crashes.map(({ params }) => params));
  const intact = study.cells.filter(({ params }) => !crashed.has(params));
  const reached = yield* countComplete(study, intact, store);
  if (reached === 0) return study;
  return study.precision ? { ...study, reached } : { ...study, replications: reached };
}
