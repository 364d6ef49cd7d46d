import { setTimeout as sleep } from "node:timers/promises";
import type { Origin, Outcome, Store } from "@regretlab/store";
import type { Runner, Study } from "@regretlab/study";
import { type Crash, Dispatch, type Progress } from "./dispatch.ts";
import { findMissing } from "./missing.ts";

export interface RunOptions {
  /** Recorded with the run. */
  readonly origin: Origin;
  /** Stops the run; what is finished is stored. */
  readonly signal?: AbortSignal;
  /** Called once if another process is running the study, which this one then waits for. */
  readonly onWait?: () => void;
  /** Called when work starts, with a function that tells how far it is. */
  readonly onStart?: (progress: () => Progress) => void;
}

export interface RunSummary {
  readonly outcome: Outcome;
  readonly computed: number;
  readonly crashes: readonly Crash[];
}

/** Computes and stores the results that the store lacks. */
export async function runStudy(
  study: Study,
  store: Store,
  runner: Runner,
  { origin, signal, onWait, onStart }: RunOptions,
): Promise<RunSummary> {
  let unlock = store.tryLock(study.name);
  if (!unlock) onWait?.();
  while (!unlock) {
    await sleep(100);
    if (signal?.aborted) return { outcome: "interrupted", computed: 0, crashes: [] };
    unlock = store.tryLock(study.name);
  }
  try {
    const run = store.startRun(study, origin);
    const dispatch = new Dispatch(study, findMissing(study, store), runner, (keys, result) =>
      store.record(run, keys, result),
    );
    if (signal?.aborted) dispatch.stop();
    signal?.addEventListener("abort", () => dispatch.stop(), { once: true });
    onStart?.(() => dispatch.progress());
    await dispatch.run();
    const { computed, crashes } = dispatch;
    const outcome = signal?.aborted ? "interrupted" : crashes.length > 0 ? "failed" : "done";
    store.endRun(run, outcome);
    return { outcome, computed, crashes };
  } finally {
    unlock();
  }
}
