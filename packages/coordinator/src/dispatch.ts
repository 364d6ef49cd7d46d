import { setMaxListeners } from "node:events";
import { setImmediate as turn } from "node:timers/promises";
import { messageOf } from "@regretlab/queue";
import type { Crash } from "@regretlab/store";
import type { BatchResult, Cell, Runner, Study } from "@regretlab/study";
import { Backlog, batchOf } from "./backlog.ts";
import { Hangs, notTried } from "./hangs.ts";
import type { Gap } from "./missing.ts";
import { Turns } from "./turns.ts";

export interface Progress {
  readonly computed: number;
  /** The results that this run set out to compute. */
  readonly total: number;
  /** Results a second, of late. */
  readonly rate: number;
  readonly secondsLeft: number | undefined;
  readonly crashes: readonly Crash[];
}

export interface Work {
  readonly study: Study;
  readonly missing: ReadonlyMap<Cell, Gap[][]>;
  readonly record: (keys: readonly string[], result: BatchResult) => void;
  /** When the run will be stopped, in milliseconds since 1970, or infinity. */
  readonly deadline: number;
}

const BATCH_RESULTS = 50_000;
/** A batch for each slot holds at most this many in all, which bounds the memory of Redis. */
const SLOTS_RESULTS = 2_000_000;
/** A result of the theory is about as large as this many others, for each resource. */
const TRACE_SIZE = 10;
/** Results past the last full round are left out of the table: at most this share of the time. */
const ROUND_SHARE = 0.02;
const RATE_MILLISECONDS = 20_000;

/** One study's batches. */
export class Dispatch {
  computed = 0;
  underWay = 0;
  /** Why a result could not be stored, which stops the run. */
  fault: { cause: unknown } | undefined;
  private readonly crashes = new Map<Cell, Crash>();
  private readonly hangs = new Hangs();
  private readonly work: Work;
  private readonly runner: Runner;
  private readonly backlogs: readonly Backlog[];
  private readonly total: number;
  private readonly turns: Turns;
  private readonly stopping = new AbortController();
  /** The rate is taken since the older of these. */
  private marks = [0, 1].map(() => ({ at: performance.now(), computed: 0 }));

  constructor(work: Work, runner: Runner) {
    this.work = work;
    this.runner = runner;
    this.backlogs = [...work.missing].flatMap(([cell, groups]) =>
      groups.map((gaps) => new Backlog(cell, gaps)),
    );
    this.total = this.backlogs.reduce((sum, { left }) => sum + left, 0);
    const allowed = (work.deadline - Date.now()) / 1000;
    this.turns = new Turns(this.backlogs, () => ROUND_SHARE * allowed * runner.slots);
    setMaxListeners(0, this.stopping.signal);
  }

  get hasWork(): boolean {
    return !this.stopping.signal.aborted && this.turns.hasWork;
  }

  /** `slots` are those that it can count on. */
  progress(slots: number): Progress {
    const { computed, total } = this;
    const work = this.backlogs.reduce((sum, { left, pace }) => sum + left * pace, 0);
    const seconds = work / Math.min(slots, Math.max(1, total - computed));
    const allowed = Math.max(0, (this.work.deadline - Date.now()) / 1000);
    const [since] = this.marks;
    return {
      computed,
      total,
      rate: (1000 * (computed - since.computed)) / (performance.now() - since.at),
      secondsLeft: computed > 0 ? Math.min(seconds, allowed) : undefined,
      crashes: [...this.crashes.values()],
    };
  }

  stop(): void {
    this.stopping.abort();
  }

  /** Runs one batch. Needs `hasWork`, and is never rejected. */
  async step(): Promise<void> {
    const { runner, turns, hangs } = this;
    const { signal } = this.stopping;
    const backlog = turns.next();
    const { cell } = backlog;
    const size = this.work.study.theory ? TRACE_SIZE * (2 + cell.capacity.length) : 1;
    const results = Math.min(BATCH_RESULTS, SLOTS_RESULTS / runner.slots) / size;
    const isHopeless = hangs.isHopeless(backlog);
    const seconds = isHopeless ? Infinity : runner.batchSeconds;
    const taken = backlog.take({ seconds, results, end: turns.horizon });
    turns.update(backlog);
    this.underWay++;
    try {
      const batch = batchOf(this.work.study, cell, taken, 2 * runner.batchSeconds);
      let done = { count: 0, seconds: 0 };
      const keep = (result: BatchResult): void => {
        this.keep(batch.keys, result);
        hangs.note(backlog, result);
        done = result;
      };
      if (isHopeless) await turn().then(() => keep(notTried(batch)));
      else await runner.run(batch, signal, keep);
      backlog.finish(taken, done.count, done.seconds);
    } catch (error) {
      if (signal.aborted) return;
      backlog.crash(taken);
      if (!this.crashes.has(cell))
        this.crashes.set(cell, { params: cell.params, message: messageOf(error) });
    } finally {
      turns.update(backlog);
      this.underWay--;
    }
  }

  private keep(keys: readonly string[], result: BatchResult): void {
    try {
      this.work.record(keys, result);
    } catch (cause) {
      this.fault ??= { cause };
      this.stop();
      throw cause;
    }
    this.computed += result.count * keys.length;
    const [at, newer] = [performance.now(), this.marks[1]];
    if (at - newer.at > RATE_MILLISECONDS) this.marks = [newer, { at, computed: this.computed }];
  }
}
