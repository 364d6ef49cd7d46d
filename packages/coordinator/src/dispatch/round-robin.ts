import type { Backlog } from "../planning/backlog.ts";

/**
 * Serves backlogs in round-robin order, so that a stopped run has results for every cell. If
 * `round` gives a finite time, no backlog passes the replication `horizon` until all reach it.
 */
export class RoundRobin {
  horizon = 1;
  private readonly backlogs: ReadonlySet<Backlog>;
  private readonly round: () => number;
  /** The backlogs that have work before the horizon. */
  private readonly open = new Set<Backlog>();
  private cursor: Iterator<Backlog> | undefined;
  /** No backlog has work, at any horizon. */
  private isEmpty = false;

  constructor(backlogs: ReadonlySet<Backlog>, round: () => number) {
    this.backlogs = backlogs;
    this.round = round;
  }

  get hasWork(): boolean {
    if (this.open.size === 0 && !this.isEmpty) this.startRound();
    return this.open.size > 0;
  }

  /** The backlogs that could hand out a batch now. */
  get size(): number {
    return this.open.size;
  }

  /** Needs `hasWork`. */
  next(): Backlog {
    let cursor = this.cursor?.next();
    if (!cursor || cursor.done) {
      this.cursor = this.open.values();
      cursor = this.cursor.next();
    }
    return cursor.value;
  }

  /** Call it whenever a backlog has changed. */
  update(backlog: Backlog): void {
    if (backlog.next < this.horizon) this.open.add(backlog);
    else this.open.delete(backlog);
    if (backlog.next < Infinity) this.isEmpty = false;
  }

  private startRound(): void {
    let [first, secondsPerResult] = [Infinity, 0];
    for (const backlog of this.backlogs) {
      first = Math.min(first, backlog.next);
      if (backlog.next < Infinity) secondsPerResult += backlog.secondsPerResult * backlog.keys.size;
    }
    this.isEmpty = first === Infinity;
    if (this.isEmpty) return;
    const seconds = this.round();
    // The first timings are guesses, so a round at most doubles the replications done.
    const step =
      seconds === Infinity ? Infinity : Math.min(first + 1, Math.ceil(seconds / secondsPerResult));
    this.horizon = first + Math.max(1, step);
    for (const backlog of this.backlogs) this.update(backlog);
  }
}
