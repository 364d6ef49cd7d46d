import { cloudsFor } from "@regretlab/simulation";
import { replicationsOf, type Store } from "@regretlab/store";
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

/** How far a study is. With a precision, `total` is what the looks so far have asked for. */
export function statusOf(study: Study, store: Store): Status {
  const { name, cells, replications } = study;
  const running = store.isRunning(name);
  let [total, missing, failed] = [0, 0, 0];
  for (const cell of cells) {
    const last = replicationsOf(study, cell, store);
    const asked = cell.policies.map(({ key }) => ({ key, last }));
    if (cell.problem) asked.push({ key: cell.problem, last: cloudsFor(cell.capacity.length) });
    for (const { key, last } of asked) {
      for (const { first, end } of store.missing(key, last)) missing += end - first;
      failed += store.failed(key, last);
      total += last;
    }
  }
  const unfinished = store.lastRun(name)?.outcome === "cancelled" ? "cancelled" : "incomplete";
  const idle = store.agenda.has(name)
    ? "queued"
    : missing > 0 || study.reached
      ? unfinished
      : "done";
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
