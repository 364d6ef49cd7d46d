import { setMaxListeners } from "node:events";
import { setImmediate as turn } from "node:timers/promises";
import { type Coroutine, LIMITS, messageOf } from "@regretlab/base";
import type { Crash } from "@regretlab/store";
import {
  type BatchResult,
  type Cell,
  findScenario,
  type Runner,
  resultKeys,
  type Study,
} from "@regretlab/study";
import { Backlog, buildBatch, type Calibration } from "../planning/backlog.ts";
import { countResults, type Gap, type Missing, type Planner } from "../planning/planner.ts";
import { HangBreaker, skipBatch } from "./hang-breaker.ts";
import { RoundRobin } from "./round-robin.ts";

export interface Progress {
  readonly computed: number;
  /** The results that this run has set out to compute. With a precision, more may follow. */
  readonly total: number;
  /** The recent rate, in results per second. */
  readonly rate: number;
  readonly secondsLeft: number | undefined;
  /** With a precision target or tuning, the total and the time cover only what is known to be needed. */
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

const MAX_BATCH_RESULTS = 50_000;
/** The most results in one batch per slot, taken together. It bounds Redis's memory. */
const MAX_RESULTS_IN_FLIGHT = 2_000_000;
/** A result of the theory is about as large as this many others, for each resource. */
const TRACE_SIZE = 10;
/** The share of the time for one round. Results past the last full round are left out. */
const ROUND_SHARE = 0.02;
/** Short batches are coalesced only while each slot still has this many backlogs. */
const BACKLOGS_PER_SLOT = 4;
const RATE_WINDOW_MILLISECONDS = 20_000;

/** What one backlog has put into a job. */
interface Part {
  readonly backlog: Backlog;
  readonly taken: Gap;
}

/** Cuts one study's missing results into batches, runs them, and tracks progress. */
export class Dispatch {
  computed = 0;
  /** Those of the computed results that are solutions of a fluid LP. */
  fluidSolves = 0;
  inFlight = 0;
  /** Why a result could not be stored, which stops the run. */
  fault: { cause: unknown } | undefined;
  private readonly crashes = new Map<Cell, Crash>();
  private readonly hangs = new HangBreaker();
  private readonly work: Work;
  private readonly runner: Runner;
  /** The backlogs that have results left. */
  private readonly backlogs = new Set<Backlog>();
  private readonly calibration: Calibration = { guessed: 0, taken: 0 };
  private total = 0;
  private readonly roundRobin: RoundRobin;
  private readonly stopping = new AbortController();
  /** Two checkpoints. The rate is measured from the older one. */
  private marks = [0, 1].map(() => ({ at: performance.now(), computed: 0 }));

  constructor(work: Work, runner: Runner) {
    this.work = work;
    this.runner = runner;
    const allowed = (work.deadline - Date.now()) / 1000;
    this.roundRobin = new RoundRobin(this.backlogs, () => ROUND_SHARE * allowed * runner.slots);
    setMaxListeners(0, this.stopping.signal);
  }

  /** Finds what the store lacks. Call it before all else. */
  *plan(): Coroutine {
    for (const missing of this.work.planner.start()) yield this.add(missing);
  }

  get hasWork(): boolean {
    return !this.stopping.signal.aborted && this.roundRobin.hasWork;
  }

  /** `slots` is this study's share of the runner's slots. */
  progress(slots: number): Progress {
    const { computed, total } = this;
    let work = 0;
    for (const { left, secondsPerResult } of this.backlogs) work += left * secondsPerResult;
    const seconds = work / Math.min(slots, Math.max(1, total - computed));
    const allowed = Math.max(0, (this.work.deadline - Date.now()) / 1000);
    const [since] = this.marks;
    return {
      computed,
      total,
      rate: (1000 * (computed - since.computed)) / (performance.now() - since.at),
      secondsLeft: computed > 0 ? Math.min(seconds, allowed) : undefined,
      mayGrow: Boolean(this.work.study.precision ?? this.work.study.tuning),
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
    this.inFlight++;
    try {
      const [first, ...coalesced] = parts.map(({ backlog, taken }) =>
        buildBatch(this.work.study, backlog.cell, taken, 2 * runner.batchSeconds),
      );
      const batch = coalesced.length > 0 ? { ...first, coalesced } : first;
      const keep = (result: BatchResult): void => {
        this.keep(resultKeys(batch, result), result);
        done = [result, ...(result.coalesced ?? [])];
        let at = 0;
        for (const { backlog, taken } of parts.slice(0, done.length)) {
          hangs.note(backlog, result.results[at]);
          if (taken.policies.length === 0) this.fluidSolves += result.results[at].reward.length;
          at += taken.keys.length;
        }
      };
      if (hangs.isTripped(parts[0].backlog)) await turn().then(() => keep(skipBatch(batch)));
      else await runner.run(batch, signal, keep);
      for (const [at, { backlog, taken }] of parts.entries()) {
        backlog.finish(taken, done[at]?.count ?? 0, done[at]?.seconds ?? 0);
      }
    } catch (error) {
      if (!signal.aborted) this.crash(parts, error);
    }
    for (const { backlog } of parts) this.settle(backlog);
    this.inFlight--;
  }

  /** Takes one batch, or coalesces several if they are too short to be worth a job each. */
  private take(): Part[] {
    const { runner, roundRobin, hangs } = this;
    const parts: Part[] = [];
    let [seconds, keys] = [runner.batchSeconds, 0];
    let results = Math.min(MAX_BATCH_RESULTS, MAX_RESULTS_IN_FLIGHT / runner.slots);
    do {
      const backlog = roundRobin.next();
      const isTripped = hangs.isTripped(backlog);
      const isAlone = isTripped || backlog.isAlone;
      const fits = backlog.secondsPerResult * backlog.keys.size <= seconds;
      // A job carries the numbers of one model's file.
      const mayJoin =
        !isAlone && fits && this.findFile(backlog) === this.findFile(parts[0]?.backlog ?? backlog);
      if (parts.length > 0 && !mayJoin) break;
      const size = this.work.study.theory ? TRACE_SIZE * (2 + backlog.cell.capacity.length) : 1;
      const most = { seconds: isTripped ? Infinity : seconds, results: results / size };
      const taken = backlog.take({ ...most, end: roundRobin.horizon });
      roundRobin.update(backlog);
      parts.push({ backlog, taken });
      seconds -= isAlone ? Infinity : countResults([taken]) * backlog.secondsPerResult;
      results -= countResults([taken]) * size;
      keys += taken.keys.length;
    } while (
      Math.min(seconds, results, LIMITS.jobKeys - LIMITS.policies - keys) > 0 &&
      roundRobin.size > BACKLOGS_PER_SLOT * runner.slots
    );
    return parts;
  }

  private findFile({ cell }: Backlog): string | undefined {
    return findScenario(this.work.study, cell).model.file?.data;
  }

  /** After a coalesced job crashes, each of its cells is retried alone to find the cause. */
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

  /** A finished backlog may allow the stopping rule's next interim analysis, or tuning's choice. */
  private settle(backlog: Backlog): void {
    this.roundRobin.update(backlog);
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
        const backlog = new Backlog(cell, gaps, this.calibration);
        this.total += backlog.left;
        this.backlogs.add(backlog);
        this.roundRobin.update(backlog);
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
    if (at - newer.at > RATE_WINDOW_MILLISECONDS)
      this.marks = [newer, { at, computed: this.computed }];
  }
}
