// The handlers of `list` and `status`, which must respond quickly even during a very large study.
import { setTimeout as sleep } from "node:timers/promises";
import { runAsync } from "@regretlab/base";
import {
  type FullStatus,
  LiveCounts,
  readFullStatus,
  type Status,
  type Store,
  statusFrom,
} from "@regretlab/store";
import type { LiveState } from "./live-state.ts";
import { resolveRun } from "./references.ts";
import type { StudyReference } from "./requests.ts";

/** How long a request waits for a study that is being prepared. */
const PREPARE_WAIT_MILLISECONDS = 100;

const UNCOUNTED = {
  cells: null,
  policies: null,
  replications: null,
  total: null,
  stored: null,
  failed: null,
};

/** A submission whose cells the coordinator is still expanding and counting. */
export type Preparing = typeof UNCOUNTED & { readonly name: string; readonly state: "queued" };

export type StatusResponse = FullStatus | (Preparing & Omit<FullStatus, keyof Status>);

export async function listStudies(store: Store, live?: LiveState): Promise<(Status | Preparing)[]> {
  const names = new Set([...store.names(), ...(live?.service?.preparing() ?? [])]);
  const statuses = [];
  for (const name of [...names].sort()) statuses.push(await summarise({ name }, store, live));
  return statuses;
}

export async function describeStudy(
  reference: StudyReference,
  store: Store,
  live?: LiveState,
): Promise<StatusResponse> {
  const status = await summarise(reference, store, live);
  if (status.total !== null)
    return readFullStatus(status, store, live?.progress.get(status.name)?.(), live?.workers());
  return { ...status, rate: null, secondsLeft: null, workers: null, crashes: [], runs: [] };
}

/** Waits a moment for the study to start, and says whether it has. */
export async function hasStarted(name: string, live?: LiveState): Promise<boolean> {
  const end = performance.now() + PREPARE_WAIT_MILLISECONDS;
  while (live?.service?.preparing().includes(name)) {
    if (performance.now() > end) return false;
    await sleep(10);
  }
  return true;
}

async function summarise(
  reference: StudyReference,
  store: Store,
  live?: LiveState,
): Promise<Status | Preparing> {
  const { name } = reference;
  const count = async (): Promise<Status> => {
    const run = await runAsync(resolveRun(reference, store, live));
    const wasRunning = store.isRunning(run.study);
    const counts = await (live?.counts ?? new LiveCounts(store)).of(run);
    return statusFrom(run.study, counts, store, wasRunning);
  };
  if (await hasStarted(name, live)) return count();
  const preparing: Preparing = { name, state: "queued", ...UNCOUNTED };
  if (!store.runs.last(name)) return preparing;
  return Promise.race([count(), sleep(PREPARE_WAIT_MILLISECONDS, preparing)]);
}
