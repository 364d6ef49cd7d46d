import { setMaxListeners } from "node:events";
import { setImmediate as turn } from "node:timers/promises";
import { type Coroutine, LIMITS, messageOf } from "@regretlab/base";
import type { Crash } from "@regretlab/store";
import { type BatchResult, type Cell, type Runner, resultKeys, type Study } from "@regretlab/study";
import { Backlog, batchOf, type Guesses } from "../planning/backlog.ts";
import { type Gap, type Missing, type Planner, resultsIn } from "../planning/missing.ts";
import { Hangs, notTried } from "./hangs.ts";
import { RoundRobin } from "./round-robin.ts";

export interface Progress {
  readonly computed: number;
  /** The results that this run has set out to compute. With a precision, more may follow. */
  readonly total: number;
  /** Results a second, of late. */
  readonly rate: number;
  readonly secondsLeft: number | undefined;
  /** Under a precision, the total and the time reach only to each cell's next look. */
  readonly mayGrow: boolean;
  readonly crashes: readonly Crash[];
}

export interface Work {
  readonly study: Study;
  readonly planner: Planner;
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
/** Short batches share a job only while each slot still has this many backlogs to turn to. */
const BACKLOGS_A_SLOT = 4;
const RATE_MILLISECONDS = 20_000;

/** What one backlog has put into a job. */
interface Part {
  readonly backlog: Backlog;
  readonly taken: Gap;
}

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
  /** Those with results left. */
  private readonly backlogs = new Set<Backlog>();
  private readonly guesses: Guesses = { guessed: 0, taken: 0 };
  private total = 0;
  private readonly turns: RoundRobin;
  private readonly stopping = new AbortController();
  /** The rate is taken since the older of these. */
  private marks = [0, 1].map(() => ({ at: performance.now(), computed: 0 }));

  constructor(work: Work, runner: Runner) {
    this.work = work;
    this.runner = runner;
    const allowed = (work.deadline - Date.now()) / 1000;
    this.turns = new RoundRobin(this.backlogs, () => ROUND_SHARE * allowed * runner.slots);
    setMaxListeners(0, this.stopping.signal);
  }

  /** Finds what the store lacks. Call it before all else. */
  *plan(): Coroutine {
    for (const missing of this.work.planner.start()) yield this.add(missing);
  }

  get hasWork(): boolean {
    return !this.stopping.signal.aborted && this.turns.hasWork;
  }

  /** `slots` are those that it can count on. */
  progress(slots: number): Progress {
    const { computed, total } = this;
    let work = 0;
    for (const { left, pace } of this.backlogs) work += left * pace;
    const seconds = work / Math.min(slots, Math.max(1, total - computed));
    const allowed = Math.max(0, (this.work.deadline - Date.now()) / 1000);
    const [since] = this.marks;
    return {
      computed,
      total,
      rate: (1000 * (computed - since.computed)) / (performance.now() - since.at),
      secondsLeft: computed > 0 ? Math.min(seconds, allowed) : undefined,
      mayGrow: this.work.study.precision !== undefined,
      crashes: [...this.crashes.values()],
    };
  }

  stop(): void {
    this.stopping.abort();
  }

  /** Runs one job. Needs `hasWork`, and is never rejected. */
  async step(): Promise<void> {
    const { runner, hangs } = this;
    const { signal } = this.stopping;
    const parts = this.take();
    let done: readonly { count: number; seconds: number }[] = [];
    this.underWay++;
    try {
      const [first, ...coalesced] = parts.map(({ backlog, taken }) =>
        batchOf(this.work.study, backlog.cell, taken, 2 * runner.batchSeconds),
      );
      const batch = coalesced.length > 0 ? { ...first, coalesced } : first;
      const keep = (result: BatchResult): void => {
        this.keep(resultKeys(batch, result), result);
        done = [result, ...(result.coalesced ?? [])];
        let at = 0;
        for (const { backlog, taken } of parts.slice(0, done.length)) {
          hangs.note(backlog, result.results[at]);
          at += taken.keys.length;
        }
      };
      if (hangs.isHopeless(parts[0].backlog)) await turn().then(() => keep(notTried(batch)));
      else await runner.run(batch, signal, keep);
      for (const [at, { backlog, taken }] of parts.entries()) {
        backlog.finish(taken, done[at]?.count ?? 0, done[at]?.seconds ?? 0);
      }
    } catch (error) {
      if (!signal.aborted) this.crash(parts, error);
    }
    for (const { backlog } of parts) this.settle(backlog);
    this.underWay--;
  }

  /** One batch, or many where cells are so short that a job for each would cost more than they do. */
  private take(): Part[] {
    const { runner, turns, hangs } = this;
    const parts: Part[] = [];
    let [seconds, keys] = [runner.batchSeconds, 0];
    let results = Math.min(BATCH_RESULTS, SLOTS_RESULTS / runner.slots);
    do {
      const backlog = turns.next();
      const isHopeless = hangs.isHopeless(backlog);
      const isAlone = isHopeless || backlog.isAlone;
      const fits = backlog.pace * backlog.keys.size <= seconds;
      if (parts.length > 0 && (isAlone || !fits)) break;
      const size = this.work.study.theory ? TRACE_SIZE * (2 + backlog.cell.capacity.length) : 1;
      const most = { seconds: isHopeless ? Infinity : seconds, results: results / size };
      const taken = backlog.take({ ...most, end: turns.horizon });
      turns.update(backlog);
      parts.push({ backlog, taken });
      seconds -= isAlone ? Infinity : resultsIn([taken]) * backlog.pace;
      results -= resultsIn([taken]) * size;
      keys += taken.keys.length;
    } while (
      Math.min(seconds, results, LIMITS.jobKeys - LIMITS.policies - keys) > 0 &&
      turns.size > BACKLOGS_A_SLOT * runner.slots
    );
    return parts;
  }

  /** Which cell of several is to blame shows when each is tried alone. */
  private crash(parts: readonly Part[], error: unknown): void {
    for (const { backlog, taken } of parts) {
      const { cell } = backlog;
      backlog.isAlone = true;
      if (parts.length > 1) backlog.finish(taken, 0, 0);
      else {
        backlog.crash(taken);
        if (!this.crashes.has(cell))
          this.crashes.set(cell, { params: cell.params, message: messageOf(error) });
      }
    }
  }

  /** A backlog that has ended may let cells take their next look. */
  private settle(backlog: Backlog): void {
    this.turns.update(backlog);
    if (backlog.left > 0 || !this.backlogs.delete(backlog)) return;
    try {
      this.add(this.work.planner.after(backlog.keys));
    } catch (cause) {
      this.fail(cause);
    }
  }

  private add(missing: Missing): void {
    for (const [cell, groups] of missing) {
      for (const gaps of groups) {
        const backlog = new Backlog(cell, gaps, this.guesses);
        this.total += backlog.left;
        this.backlogs.add(backlog);
        this.turns.update(backlog);
      }
    }
  }

  private fail(cause: unknown): void {
    this.fault ??= { cause };
    this.stop();
  }

  private keep(keys: readonly string[], result: BatchResult): void {
    try {
      this.work.record(keys, result);
    } catch (cause) {
      this.fail(cause);
      throw cause;
    }
    for (const { reward } of result.results) this.computed += reward.length;
    const [at, newer] = [performance.now(), this.marks[1]];
    if (at - newer.at > RATE_MILLISECONDS) this.marks = [newer, { at, computed: this.computed }];
  }
}
