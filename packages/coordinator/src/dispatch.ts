import type { BatchResult, Cell, Runner, Study } from "@regretlab/study";
import { Backlog, batchOf } from "./backlog.ts";
import type { Gap } from "./missing.ts";

export interface Progress {
  readonly computed: number;
  /** The results that this run set out to compute. */
  readonly total: number;
  readonly secondsLeft: number | undefined;
}

/** A batch that ended its thread. Unlike a failed replication it is no result, so a rerun tries it. */
export interface Crash {
  readonly params: Cell["params"];
  readonly message: string;
}

type Recorder = (keys: readonly string[], result: BatchResult) => void;

/** Keeps a runner busy with batches. Cells take turns, so that a stopped run has some of each. */
export class Dispatch {
  computed = 0;
  readonly crashes: Crash[] = [];
  private readonly study: Study;
  private readonly runner: Runner;
  private readonly record: Recorder;
  private readonly backlogs: readonly Backlog[];
  private readonly total: number;
  /** The cells with work to hand out, gone through again and again. */
  private readonly turns: Set<Backlog>;
  private nextTurn: Iterator<Backlog> | undefined;
  private readonly abandoned = new Set<Backlog>();
  private stopped = false;

  constructor(study: Study, missing: ReadonlyMap<Cell, Gap[]>, runner: Runner, record: Recorder) {
    this.study = study;
    this.runner = runner;
    this.record = record;
    const backlogs = [...missing].map(([cell, gaps]) => new Backlog(cell, gaps));
    this.backlogs = backlogs.filter(({ left }) => left > 0);
    this.total = this.backlogs.reduce((sum, { left }) => sum + left, 0);
    this.turns = new Set(this.backlogs);
  }

  progress(): Progress {
    const { computed, total } = this;
    const seconds = this.backlogs.reduce((sum, { left, pace }) => sum + left * pace, 0);
    const slots = Math.max(1, Math.min(this.runner.slots, total - computed));
    return { computed, total, secondsLeft: computed > 0 ? seconds / slots : undefined };
  }

  stop(): void {
    this.stopped = true;
    this.runner.stop();
  }

  /** Ends when no batch is under way. If one cannot be recorded, it stops and throws the cause. */
  run(): Promise<void> {
    return new Promise((resolve, reject) => {
      let underWay = 0;
      let fault: { cause: unknown } | undefined;
      const fill = (): void => {
        // Twice the slots, so that a thread never waits for the store.
        while (!this.stopped && this.turns.size > 0 && underWay < 2 * this.runner.slots) {
          underWay++;
          this.runBatch(this.takeTurn())
            .catch((cause: unknown) => {
              fault ??= { cause };
              this.stop();
            })
            .finally(() => {
              underWay--;
              fill();
            });
        }
        if (underWay > 0) return;
        if (fault) reject(fault.cause);
        else resolve();
      };
      fill();
    });
  }

  private takeTurn(): Backlog {
    let turn = this.nextTurn?.next();
    if (!turn || turn.done) {
      this.nextTurn = this.turns.values();
      turn = this.nextTurn.next();
    }
    return turn.value;
  }

  private async runBatch(backlog: Backlog): Promise<void> {
    const taken = backlog.take();
    if (backlog.isHandedOut) this.turns.delete(backlog);
    let result: BatchResult;
    try {
      result = await this.runner.run(batchOf(this.study, backlog.cell, taken));
    } catch (error) {
      if (!this.stopped) this.abandon(backlog, error);
      return;
    }
    this.record(
      taken.policies.map(({ key }) => key),
      result,
    );
    this.computed += result.count * taken.policies.length;
    if (this.abandoned.has(backlog)) return;
    backlog.finish(taken, result.count, result.seconds);
    if (!backlog.isHandedOut) this.turns.add(backlog);
  }

  private abandon(backlog: Backlog, error: unknown): void {
    if (this.abandoned.has(backlog)) return;
    this.abandoned.add(backlog);
    this.turns.delete(backlog);
    backlog.pace = 0;
    const message = error instanceof Error ? error.message : String(error);
    this.crashes.push({ params: backlog.cell.params, message });
  }
}
