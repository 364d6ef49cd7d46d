import { hostname } from "node:os";
import type { Batch, BatchResult, Results } from "@regretlab/study";
import type { Backlog } from "../planning/backlog.ts";

/** Hangs in a row after which a plug-in is given up: in one cell, and, if it never worked, in all. */
const IN_A_CELL = 2;
const IN_ALL = 6;

/** Each hang costs seconds, so a plug-in that always hangs must not be tried a thousand times. */
export class Hangs {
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

  isHopeless(backlog: Backlog): boolean {
    const [own, all] = [this.inARow.get(backlog), this.fromTheStart.get(backlog.plugin)];
    return (own ?? 0) >= IN_A_CELL || (all ?? 0) >= IN_ALL;
  }
}

export function notTried({ keys, first, count }: Batch): BatchResult {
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
    fallbacks: new Float64Array(count),
    failures,
  };
  return { count, results: keys.map(() => results), seconds: 0, cpuSeconds: 0, host: hostname() };
}
