import { runSync } from "@regretlab/base";
import { describeSchedule, type ScheduleRow } from "@regretlab/coordinator";
import type { Run, Store } from "@regretlab/store";
import {
  type FullStatus,
  findRunNamed,
  ResultReader,
  readFullStatus,
  readStatus,
} from "@regretlab/store";
import type { Study } from "@regretlab/study";

/** A study's status, with only its latest run. */
export interface StoredStatus extends FullStatus {
  /** The hash of the study as resolved. */
  readonly definition: string;
}

export interface Overview {
  readonly isThere: boolean;
  readonly studies: readonly StoredStatus[];
  /** Submitted, and never run. */
  readonly queued: readonly string[];
  readonly schedules: readonly ScheduleRow[];
}

/** The statuses of finished studies, cached by their latest run. */
let settled = new Map<string, StoredStatus>();

export function readOverview(store: Store | undefined): Overview {
  if (!store) return { isThere: false, studies: [], queued: [], schedules: [] };
  const before = settled;
  settled = new Map();
  const names = store.names();
  const submitted = store.pending.submissions().map(({ study }) => study);
  const studies = names.flatMap((name) => {
    const run = store.runs.last(name);
    const key = JSON.stringify([run, submitted.includes(name)]);
    const status = before.get(key) ?? (run && readRunStatus(run, store));
    // An unfinished study may gain results that it shares with another.
    if (status?.state === "done") settled.set(key, status);
    return status ?? [];
  });
  return {
    isThere: true,
    studies,
    queued: submitted.filter((name) => !names.includes(name)),
    schedules: store.pending.schedules().map(describeSchedule),
  };
}

/** Returns nothing if the study has just been removed. */
function readRunStatus(run: Run, store: Store): StoredStatus | undefined {
  const study = store.readStudy(run);
  const status = study && readFullStatus(readStatus(new ResultReader(study, store)), store);
  return status && { ...status, runs: status.runs.slice(-1), definition: run.definition };
}

export function loadStudy(name: string, store: Store): Study {
  return runSync(store.load(findRunNamed(name, store)));
}
