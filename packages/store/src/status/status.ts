import { runSync } from "@regretlab/base";
import type { ResultReader } from "../reader/result-reader.ts";
import type { Store } from "../store.ts";
import { type Counts, countStored } from "./counts.ts";

export interface Status extends Omit<Counts, "isCutShort"> {
  readonly name: string;
  readonly state: "running" | "queued" | "cancelled" | "incomplete" | "done";
}

/** How far a study is. */
export function readStatus(reader: ResultReader): Status {
  const { study, store } = reader;
  const wasRunning = store.isRunning(study.name);
  return statusFrom(study.name, runSync(countStored(reader)), store, wasRunning);
}

/** `wasRunning` is read before the counts, so a run that ends in between is not called incomplete. */
export function statusFrom(
  name: string,
  counts: Counts,
  store: Store,
  wasRunning: boolean,
): Status {
  const { cells, policies, replications, total, stored, failed, isCutShort } = counts;
  const unfinished = store.runs.last(name)?.outcome === "cancelled" ? "cancelled" : "incomplete";
  const idle = store.pending.has(name)
    ? "queued"
    : stored < total || isCutShort
      ? unfinished
      : "done";
  const state = wasRunning ? "running" : idle;
  return { name, state, cells, policies, replications, total, stored, failed };
}
