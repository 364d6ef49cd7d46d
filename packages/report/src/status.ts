import type { Store } from "@regretlab/store";
import type { Study } from "@regretlab/study";

export interface Status {
  readonly name: string;
  readonly state: "running" | "queued" | "cancelled" | "incomplete" | "done";
  readonly cells: number;
  readonly policies: number;
  readonly replications: number;
  /** Counts of results, one for each cell, policy and replication. The stored include the failed. */
  readonly total: number;
  readonly stored: number;
  readonly failed: number;
}

/** How far a study is, without reading its results. */
export function statusOf({ name, cells, replications }: Study, store: Store): Status {
  const running = store.isRunning(name);
  const keys = cells.flatMap((cell) => cell.policies.map(({ key }) => key));
  let missing = 0;
  let failed = 0;
  for (const key of keys) {
    for (const { first, end } of store.missing(key, replications)) missing += end - first;
    failed += store.failed(key, replications);
  }
  const unfinished = store.lastRun(name)?.outcome === "cancelled" ? "cancelled" : "incomplete";
  const idle = store.agenda.has(name) ? "queued" : missing > 0 ? unfinished : "done";
  const total = keys.length * replications;
  return {
    name,
    state: running ? "running" : idle,
    cells: cells.length,
    policies: cells[0].policies.length,
    replications,
    total,
    stored: total - missing,
    failed,
  };
}
