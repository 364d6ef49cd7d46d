import { setTimeout as sleep } from "node:timers/promises";
import { grouped, InputError, messageOf, quote, runAsync } from "@regretlab/base";
import { aborted, type Connection, onCronTrigger, syncCronTriggers } from "@regretlab/queue";
import { type Store, StoreGone, type Submission } from "@regretlab/store";
import { describeCell, resolveSource, type Study } from "@regretlab/study";
import type { Progress } from "./dispatch/dispatch.ts";
import type { Dispatcher } from "./dispatch/dispatcher.ts";
import { VERSIONS } from "./origin.ts";
import { type RunOptions, runStudy } from "./run-study.ts";
import { findNextFiring, findZoneError } from "./schedules/calendar.ts";
import { ClockWatch } from "./schedules/clock.ts";
import { fireIfDue } from "./schedules/firing.ts";

const POLL_MILLISECONDS = 500;
/** A firing goes ahead without its cron trigger if the trigger is this late. */
const TRIGGER_MILLISECONDS = 2000;
/** How long a study waits after the store has failed it, as on a full disk. */
const RETRY_MILLISECONDS = 30_000;

interface Running {
  readonly id: number;
  readonly stop: AbortController;
  readonly ended: Promise<void>;
}

/** Carries out the store's pending work: runs the submissions, and fires the schedules. */
export class Service {
  /** How far each running study is. */
  readonly progress = new Map<string, () => Progress>();
  /** Called when a scheduled run ends without being interrupted or cancelled. */
  onScheduledEnd?: (study: string) => void;
  /** Called as a study's work starts. Until it ends, the study counts as being prepared. */
  onStart?: (study: Study) => Promise<unknown>;
  private readonly store: Store;
  private readonly connection: Connection;
  private readonly dispatcher: Dispatcher;
  private readonly running = new Map<string, Running>();
  private readonly clock = new ClockWatch();
  /** The id of each study's latest submission that has started, or that has to wait. */
  private readonly prepared = new Map<string, number>();
  /** Why a study's latest submission was dropped. */
  private readonly refusals = new Map<string, InputError>();
  private readonly firings = new Map<string, Promise<void>>();
  private isStopping = false;

  constructor(store: Store, connection: Connection, dispatcher: Dispatcher) {
    this.store = store;
    this.connection = connection;
    this.dispatcher = dispatcher;
  }

  /** Runs until `signal` aborts. Unfinished studies stay pending. */
  async run(signal: AbortSignal): Promise<void> {
    const { connection, store } = this;
    for (const { name, tz } of store.pending.schedules()) {
      const fault = findZoneError(tz);
      if (fault)
        connection.log.warn(
          { schedule: name },
          `Schedule ${quote(name)} should be added again. ${fault}.`,
        );
    }
    await onCronTrigger(connection, () => this.fire(Date.now()));
    connection.every(POLL_MILLISECONDS, () => this.fire(Date.now() - TRIGGER_MILLISECONDS), signal);
    connection.every(POLL_MILLISECONDS, () => this.syncCronTriggers(), signal);
    this.reconcile();
    await aborted(signal);
    this.isStopping = true;
    for (const { stop } of this.running.values()) stop.abort();
    await Promise.all(this.firings.values());
    await Promise.all([...this.running.values()].map(({ ended }) => ended));
  }

  /** The submitted studies that have not started yet. Expanding a large one takes some seconds. */
  preparing(): string[] {
    const submissions = this.isStopping ? [] : this.store.pending.submissions();
    return submissions.flatMap(({ id, study }) => (this.prepared.get(study) === id ? [] : study));
  }

  refusalOf(study: string): InputError | undefined {
    return this.refusals.get(study);
  }

  /** Starts what has been submitted, and stops what has been withdrawn or replaced. */
  reconcile(): void {
    if (this.isStopping) return;
    this.adjustForClockStep();
    const submissions = this.store.pending.submissions();
    const ids = new Set(submissions.map(({ id }) => id));
    for (const { id, stop } of this.running.values()) if (!ids.has(id)) stop.abort();
    for (const submission of submissions.filter(({ study }) => !this.running.has(study))) {
      const { id, study } = submission;
      const stop = new AbortController();
      const ended = this.complete(submission, stop.signal).then(
        () => void this.running.delete(study),
      );
      this.running.set(study, { id, stop, ended });
    }
  }

  /** If the clock has been set, moves the deadlines with it, so that each study keeps its time. */
  private adjustForClockStep(): void {
    const { store, connection } = this;
    this.clock.onStep((step) => {
      store.write(() => {
        for (const { id: _, deadline, ...submission } of store.pending.submissions())
          if (deadline !== null) store.pending.submit({ ...submission, deadline: deadline + step });
      });
      const seconds = Math.round(step / 1000);
      const how = `${step > 0 ? "ahead" : "back"} by ${grouped(Math.abs(seconds))} s`;
      connection.log.warn(
        { seconds },
        `The clock was set ${how}. Studies keep the time they had left.`,
      );
    });
  }

  private syncCronTriggers(): Promise<void> {
    const triggers = this.store.pending
      .schedules()
      .map((schedule) => ({ ...schedule, next: findNextFiring(schedule, Date.now()) }));
    return syncCronTriggers(this.connection, triggers);
  }

  private fire(dueBy: number): void {
    const { store, connection } = this;
    if (this.isStopping) return;
    this.adjustForClockStep();
    for (const schedule of store.pending.schedules()) {
      const { name } = schedule;
      const fire = async (): Promise<void> => {
        const firing = await runAsync(fireIfDue(schedule, store, dueBy));
        if (!firing) return;
        const message = `Schedule ${quote(name)}, ${firing.note}.`;
        connection.log[firing.started ? "info" : "warn"]({ schedule: name }, message);
        this.reconcile();
      };
      if (this.firings.has(name)) continue;
      const ended = fire().catch((error: unknown) => connection.fault(error));
      this.firings.set(
        name,
        ended.finally(() => this.firings.delete(name)),
      );
    }
    this.reconcile();
  }

  /** Never rejected: one study's trouble must not end the others. */
  private async complete(submission: Submission, signal: AbortSignal): Promise<void> {
    const { id, study } = submission;
    const { log } = this.connection;
    try {
      const resolved = await this.resolve(submission);
      if (signal.aborted) return;
      const isOver = !resolved || (await this.attempt(resolved, submission, signal));
      // If a step of the clock ended the run, a submission with a new id takes its place.
      this.adjustForClockStep();
      if (isOver) this.store.pending.finish(id);
    } catch (error) {
      this.prepared.set(study, id);
      // The coordinator then stops, and says why.
      if (error instanceof StoreGone) return;
      log.error(
        { study },
        `${quote(study)} is paused, and will be tried again: ${messageOf(error)}`,
      );
      await sleep(RETRY_MILLISECONDS, undefined, { signal }).catch(() => undefined);
    }
  }

  /** Only a study that is itself refused is dropped: a store that cannot be opened may recover. */
  private async resolve(submission: Submission): Promise<Study | undefined> {
    const { study } = submission;
    this.refusals.delete(study);
    try {
      return await runAsync(resolveSource(this.store.pending.withModelData(submission)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.refusals.set(study, error);
      this.connection.log.error({ study }, `${quote(study)} is dropped: ${error.message}`);
      return undefined;
    }
  }

  /** Runs the study, and returns whether its submission is finished. */
  private async attempt(
    resolved: Study,
    submission: Submission,
    signal: AbortSignal,
  ): Promise<boolean> {
    const { study: name, file, text, settings, deadline, retryFailed } = submission;
    const { log } = this.connection;
    const markPrepared = (): void => {
      if (!signal.aborted) this.prepared.set(name, submission.id);
    };
    const options: RunOptions = {
      origin: { file, text, settings, versions: VERSIONS },
      signal,
      retryFailed,
      deadline: deadline ?? undefined,
      onWait: () => {
        markPrepared();
        log.warn({ study: name }, `Another process is running ${quote(name)}; waiting for it.`);
      },
      onStart: (progress) => {
        const { total } = progress();
        this.progress.set(name, progress);
        void Promise.resolve(this.onStart?.(resolved)).then(markPrepared, markPrepared);
        log.info(
          { study: name, total },
          `Started ${quote(name)}: ${grouped(total)} results to compute.`,
        );
      },
    };
    const running = runStudy(resolved, this.store, this.dispatcher, options);
    const { outcome, computed, crashes, study } = await running.finally(() =>
      this.progress.delete(name),
    );
    for (const { params, message } of crashes) {
      log.error(
        { study: name, params },
        `A batch of the cell ${describeCell(params)} failed: ${message}.`,
      );
    }
    const { replications } = study;
    log.info({ study: name, outcome, computed, replications }, `Ended ${quote(name)}: ${outcome}.`);
    const wasStopped = outcome === "interrupted" || outcome === "cancelled";
    if (submission.schedule !== null && !wasStopped) this.onScheduledEnd?.(name);
    return outcome !== "interrupted";
  }
}
