import type { Backlog } from "../planning/backlog.ts";

/**
 * Cells take turns, so that a stopped run has some of each. With a `round` of limited seconds they
 * also keep in step: none passes the `horizon` before all have reached it.
 */
export class RoundRobin {
  horizon = 1;
  private readonly backlogs: ReadonlySet<Backlog>;
  private readonly round: () => number;
  /** Those with work before the horizon, gone through again and again. */
  private readonly open = new Set<Backlog>();
  private turn: Iterator<Backlog> | undefined;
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
    let turn = this.turn?.next();
    if (!turn || turn.done) {
      this.turn = this.open.values();
      turn = this.turn.next();
    }
    return turn.value;
  }

  /** Call it whenever a backlog has changed. */
  update(backlog: Backlog): void {
    if (backlog.next < this.horizon) this.open.add(backlog);
    else this.open.delete(backlog);
    if (backlog.next < Infinity) this.isEmpty = false;
  }

  private startRound(): void {
    let [first, pace] = [Infinity, 0];
    for (const backlog of this.backlogs) {
      first = Math.min(first, backlog.next);
      if (backlog.next < Infinity) pace += backlog.pace * backlog.keys.size;
    }
    this.isEmpty = first === Infinity;
    if (this.isEmpty) return;
    const seconds = this.round();
    // The first paces are guesses, so a round at most doubles what is done.
    const step = seconds === Infinity ? Infinity : Math.min(first + 1, Math.ceil(seconds / pace));
    this.horizon = first + Math.max(1, step);
    for (const backlog of this.backlogs) this.update(backlog);
  }
}
