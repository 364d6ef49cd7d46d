import type { Run, Store } from "../store.ts";
import type { Crash } from "../tables/schema.ts";
import type { Status } from "./status.ts";

/** What only the process that runs the study knows. */
interface Progress {
  readonly rate: number;
  readonly secondsLeft: number | undefined;
  readonly crashes: readonly Crash[];
}

export interface Worker {
  readonly host: string;
  readonly pid: number;
  readonly threads: number;
}

export interface FullStatus extends Status {
  /** Results a second. Both are null unless it runs. */
  readonly rate: number | null;
  readonly secondsLeft: number | null;
  /** Only the coordinator knows them. */
  readonly workers: readonly Worker[] | null;
  /** Of the latest run. */
  readonly crashes: readonly Crash[];
  readonly runs: readonly (Omit<Run, "id" | "study" | "definition" | "text" | "outcome"> & {
    outcome: string;
  })[];
}

export function readFullStatus(
  summary: Status,
  store: Store,
  live?: Progress,
  workers?: readonly Worker[],
): FullStatus {
  const isRunning = summary.state === "running";
  const runs = store
    .runs(summary.name)
    .map(({ id, study: _, definition, text, ...run }, at, all) => {
      const isLive = isRunning && at === all.length - 1;
      return { ...run, outcome: run.outcome ?? (isLive ? "running" : "cut off") };
    });
  const { computed, startedAt, crashes } = runs[runs.length - 1];
  // From another process, the run's mean rate has to serve.
  const rate = live?.rate ?? (1000 * computed) / (Date.now() - Date.parse(startedAt));
  const secondsLeft =
    (live ? live.secondsLeft : (summary.total - summary.stored) / rate) ?? Infinity;
  return {
    ...summary,
    rate: isRunning ? rate : null,
    secondsLeft: isRunning && secondsLeft < Infinity && workers?.length !== 0 ? secondsLeft : null,
    workers: workers?.map(({ host, pid, threads }) => ({ host, pid, threads })) ?? null,
    crashes: live?.crashes ?? crashes,
    runs,
  };
}
