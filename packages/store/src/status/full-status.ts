import type { Store } from "../store.ts";
import type { Run } from "../tables/runs.ts";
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

/** What `status` shows of a run. */
type RunRecord = Pick<Run, "file" | "settings" | "startedAt" | "endedAt" | "versions"> &
  Pick<Run, "hosts" | "cpuSeconds" | "computed" | "crashes"> & { readonly outcome: string };

export interface FullStatus extends Status {
  /** Results a second. Both are null unless it runs. */
  readonly rate: number | null;
  readonly secondsLeft: number | null;
  /** Only the coordinator knows them. */
  readonly workers: readonly Worker[] | null;
  /** Of the latest run. */
  readonly crashes: readonly Crash[];
  readonly runs: readonly RunRecord[];
}

export function readFullStatus(
  summary: Status,
  store: Store,
  live?: Progress,
  workers?: readonly Worker[],
): FullStatus {
  const isRunning = summary.state === "running";
  const runs = store.runs.all(summary.name).map((run, at, all): RunRecord => {
    const { file, settings, startedAt, endedAt, versions, hosts, cpuSeconds, computed } = run;
    const outcome = run.outcome ?? (isRunning && at === all.length - 1 ? "running" : "cut off");
    const record = { file, settings, startedAt, endedAt, outcome, versions, hosts, cpuSeconds };
    return { ...record, computed, crashes: run.crashes };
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
