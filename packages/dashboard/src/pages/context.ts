import type { ScheduleRow } from "@regretlab/coordinator";
import type { Table } from "@regretlab/report";
import type { FullStatus, Status } from "@regretlab/store";
import type { Known } from "../cache.ts";
import type { ClusterState } from "../cluster-watch.ts";
import type { Overview, StoredStatus } from "../jobs/overview.ts";

/** The command's own wording, so that a page and a terminal say the same. */
export interface Wording {
  duration(seconds: number): string;
  statusGrid(studies: readonly Status[]): Table;
}

/** What every page starts from. */
export interface PageContext {
  readonly db: string;
  readonly wording: Wording;
  readonly store: Known<Overview>;
  readonly cluster: ClusterState | undefined;
}

export type AnyStatus = Status & Partial<FullStatus>;

export function isPending({ value, fault }: Known<unknown>): boolean {
  return value === undefined && fault === undefined;
}

/** The store's studies, and those that only the coordinator has. */
export function studiesIn({ store, cluster }: PageContext): {
  own: StoredStatus[];
  remote: AnyStatus[];
} {
  const told = new Map<string, AnyStatus>(
    cluster?.account.value?.studies.map((one) => [one.name, one]),
  );
  const own = (store.value?.studies ?? []).map((status) => {
    const twin = told.get(status.name);
    const started = twin?.runs?.at(-1)?.startedAt;
    // A namesake is running in another store.
    if (started && started !== status.runs[0].startedAt) return status;
    told.delete(status.name);
    if (!(started && status.state === "running")) return status;
    // The coordinator knows the pace of late, and the batches that this run has lost.
    const { secondsLeft, workers, crashes } = twin as FullStatus;
    return { ...status, secondsLeft, workers, crashes };
  });
  return { own, remote: [...told.values()] };
}

export function schedulesIn({ store, cluster }: PageContext): readonly ScheduleRow[] {
  return cluster?.account.value?.schedules ?? store.value?.schedules ?? [];
}
