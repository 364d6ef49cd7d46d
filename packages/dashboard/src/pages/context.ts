import type { ScheduleRow } from "@regretlab/coordinator";
import type { Table } from "@regretlab/report";
import type { FullStatus, Status } from "@regretlab/store";
import type { Cached } from "../cache.ts";
import type { ClusterState } from "../cluster-watch.ts";
import type { Overview, StoredStatus } from "../jobs/overview.ts";

/** The command's own wording, so that a page and a terminal say the same. */
export interface Formatters {
  duration(seconds: number): string;
  statusTable(studies: readonly Status[]): Table;
}

/** What every page starts from. */
export interface PageContext {
  readonly db: string;
  readonly wording: Formatters;
  readonly store: Cached<Overview>;
  readonly cluster: ClusterState | undefined;
}

export type AnyStatus = Status & Partial<FullStatus>;

export function isPending({ value, fault }: Cached<unknown>): boolean {
  return value === undefined && fault === undefined;
}

/** The store's studies, and those that only the coordinator has. */
export function mergeStudies({ store, cluster }: PageContext): {
  own: StoredStatus[];
  remote: AnyStatus[];
} {
  const reported = new Map<string, AnyStatus>(
    cluster?.coordinatorStatus.value?.studies.map((one) => [one.name, one]),
  );
  const own = (store.value?.studies ?? []).map((status) => {
    const twin = reported.get(status.name);
    const started = twin?.runs?.at(-1)?.startedAt;
    // A study of the same name is running in another store.
    if (started && started !== status.runs[0].startedAt) return status;
    reported.delete(status.name);
    if (!(started && status.state === "running")) return status;
    // Only the coordinator knows the recent rate, and the batches that this run has lost.
    const { secondsLeft, workers, crashes } = twin as FullStatus;
    return { ...status, secondsLeft, workers, crashes };
  });
  return { own, remote: [...reported.values()] };
}

export function currentSchedules({ store, cluster }: PageContext): readonly ScheduleRow[] {
  return cluster?.coordinatorStatus.value?.schedules ?? store.value?.schedules ?? [];
}
