import { runSync } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import type { Store } from "../store.ts";
import { type Counts, countResults } from "./counts.ts";

export interface Status extends Omit<Counts, "isCutShort"> {
  readonly name: string;
  readonly state: "running" | "queued" | "cancelled" | "incomplete" | "done";
}

/** How far a study is. */
export function readStatus(study: Study, store: Store): Status {
  const wasRunning = store.isRunning(study.name);
  return statusFrom(study.name, runSync(countResults(study, store)), store, wasRunning);
}

/** `wasRunning` is read before the counts, so a run that ends in between is not called incomplete. */
export function statusFrom(
  name: string,
  counts: Counts,
  store: Store,
  wasRunning: boolean,
): Status {
  const { cells, policies, replications, total, stored, failed, isCutShort } = counts;
  const unfinished = store.lastRun(name)?.outcome === "cancelled" ? "cancelled" : "incomplete";
  const idle = store.pending.has(name)
    ? "queued"
    : stored < total || isCutShort
      ? unfinished
      : "done";
  const state = wasRunning ? "running" : idle;
  return { name, state, cells, policies, replications, total, stored, failed };
}
