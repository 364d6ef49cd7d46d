import { hostname } from "node:os";
import type { Batch, BatchResult, Results } from "@regretlab/study";
import type { Backlog } from "../planning/backlog.ts";

/** Consecutive hangs that end a plug-in's work in one cell or, if it never worked, in all. */
const MAX_HANGS_IN_CELL = 2;
const MAX_HANGS_IN_STUDY = 6;

/** A circuit breaker. Each hang costs seconds, so a plug-in that keeps hanging is given up. */
export class HangBreaker {
  private readonly inARow = new Map<Backlog, number>();
  /** By the policy's label, or by none for the model. −∞ once a replication has not hung. */
  private readonly fromTheStart = new Map<string | undefined, number>();

  note(backlog: Backlog, { reward, failures }: Results): void {
    const hangs = failures.filter(({ hung }) => hung).length;
    const { inARow, fromTheStart } = this;
    if (hangs < reward.length) {
      inARow.delete(backlog);
      fromTheStart.set(backlog.plugin, -Infinity);
    } else {
      inARow.set(backlog, (inARow.get(backlog) ?? 0) + hangs);
      fromTheStart.set(backlog.plugin, (fromTheStart.get(backlog.plugin) ?? 0) + hangs);
    }
  }

  isTripped(backlog: Backlog): boolean {
    const [own, all] = [this.inARow.get(backlog), this.fromTheStart.get(backlog.plugin)];
    return (own ?? 0) >= MAX_HANGS_IN_CELL || (all ?? 0) >= MAX_HANGS_IN_STUDY;
  }
}

export function skipBatch({ keys, first, count }: Batch): BatchResult {
  const none = new Float64Array(count).fill(Number.NaN);
  const failures = Array.from(none, (_, at) => ({
    replication: first + at,
    message: "not tried, as the plug-in kept hanging",
    hung: true as const,
  }));
  const results = {
    first,
    offline: none,
    reward: none,
    metrics: new Map(),
    failures,
  };
  return { count, results: keys.map(() => results), seconds: 0, cpuSeconds: 0, host: hostname() };
}
