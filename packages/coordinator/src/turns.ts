import type { Backlog } from "./backlog.ts";

/**
 * Cells take turns, so that a stopped run has some of each. With a `round` of limited seconds they
 * also keep in step: none passes the `horizon` before all have reached it.
 */
export class Turns {
  horizon = 1;
  private readonly backlogs: readonly Backlog[];
  private readonly round: () => number;
  /** Those with work before the horizon, gone through again and again. */
  private readonly open = new Set<Backlog>();
  private turn: Iterator<Backlog> | undefined;
  private isLastRound = false;

  constructor(backlogs: readonly Backlog[], round: () => number) {
    this.backlogs = backlogs;
    this.round = round;
  }

  get hasWork(): boolean {
    if (this.open.size === 0 && !this.isLastRound) this.startRound();
    return this.open.size > 0;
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
  }

  private startRound(): void {
    let [first, pace] = [Infinity, 0];
    for (const backlog of this.backlogs) {
      first = Math.min(first, backlog.next);
      if (backlog.next < Infinity) pace += backlog.pace * backlog.width;
    }
    const seconds = this.round();
    // The first paces are guesses, so a round at most doubles what is done.
    const step = seconds === Infinity ? Infinity : Math.min(first + 1, Math.ceil(seconds / pace));
    this.horizon = first === Infinity ? Infinity : first + Math.max(1, step);
    this.isLastRound = this.horizon === Infinity;
    for (const backlog of this.backlogs) this.update(backlog);
  }
}
