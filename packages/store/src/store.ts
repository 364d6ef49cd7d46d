import { type Coroutine, InputError, quote, runSync, toChunks } from "@regretlab/base";
import type { BatchResult, Results, Study } from "@regretlab/study";
import type Database from "better-sqlite3";
import { eq } from "drizzle-orm";
import { type BetterSQLite3Database, drizzle } from "drizzle-orm/better-sqlite3";
import { storeExists } from "./sqlite/files.ts";
import { isLocked, tryLock } from "./sqlite/lock.ts";
import { type Opened, openToRead, openToWrite } from "./sqlite/open.ts";
import { Damage, guarded } from "./store-error.ts";
import { Blobs } from "./tables/blobs.ts";
import { Definitions } from "./tables/definitions.ts";
import { PendingWork } from "./tables/pending-work.ts";
import { type OnResults, type ResultTable, resultTable, type Span } from "./tables/result-table.ts";
import { type Origin, type Run, RunLog, type RunOutcome } from "./tables/runs.ts";
import { type Crash, studies } from "./tables/schema.ts";
import { collectKeys, deleteUnsharedResults, hasKeys, prepareAddKey } from "./tables/study-keys.ts";
import { prepareTally, type Tally } from "./tables/tally.ts";

export interface Ending {
  readonly outcome: RunOutcome;
  readonly crashes: readonly Crash[];
  /** The study with fewer replications, if it ran out of time. */
  readonly study?: Study;
}

/** The SQLite file of results. It alone says what is done. */
export class Store {
  readonly file: string;
  readonly runs: RunLog;
  readonly pending: PendingWork;
  onResults: OnResults | undefined;
  private readonly database: Database.Database;
  private readonly opened: Opened;
  private readonly db: BetterSQLite3Database;
  private readonly table: ResultTable;
  private readonly tally: Tally;
  private readonly onlyReads: boolean;
  private readonly blobs: Blobs;
  private readonly definitions: Definitions;
  private rollbacks = 0;
  /** The study that is being read was finished, so a gap may be damage to the index of results. */
  private expectsNoGap = false;

  private constructor(file: string, onlyReads = false) {
    this.file = file;
    this.onlyReads = onlyReads;
    this.opened = onlyReads ? openToRead(file) : openToWrite(file);
    this.database = this.opened.database;
    this.db = drizzle(this.database);
    this.table = resultTable(this.db, (...change) => this.onResults?.(...change));
    this.tally = prepareTally(this.db);
    this.blobs = new Blobs(this.db);
    this.definitions = new Definitions(this.db, this.blobs, this);
    this.runs = new RunLog(this.db, this);
    this.pending = new PendingWork(this.db, this.blobs, this);
  }

  /** Creates the store if there is none. */
  static open(file: string): Store {
    return guarded(file, () => new Store(file));
  }

  static openIfThere(file: string): Store | undefined {
    return guarded(file, () => (storeExists(file) ? new Store(file) : undefined));
  }

  /** Neither creates nor migrates a store, and refuses every write. */
  static openToRead(file: string): Store | undefined {
    return guarded(file, () => (storeExists(file) ? new Store(file, true) : undefined));
  }

  close(): void {
    try {
      this.checkFile();
      // Another user's reader may close last, and cannot write the log back.
      if (!this.onlyReads) this.database.exec("PRAGMA wal_checkpoint(PASSIVE)");
    } catch {
      // The log stays, and the next command reads it.
    }
    this.database.close();
  }

  /** Throws if the store's file has been deleted or replaced. Every write checks this. */
  checkFile(): void {
    guarded(this.file, this.opened.check);
  }

  /** Changes whenever the results may have changed in a way that `onResults` did not hear of. */
  changeToken(): string {
    const version = this.read(() => this.database.prepare("PRAGMA data_version").pluck().get());
    return `${version} ${this.rollbacks}`;
  }

  names(): string[] {
    const query = this.db.select({ name: studies.name }).from(studies).orderBy(studies.name);
    return this.read(() => query.all()).map(({ name }) => name);
  }

  /** The study as its latest run resolved it. */
  study(name: string): Study | undefined {
    const run = this.runs.last(name);
    return run && this.readStudy(run);
  }

  /** Nothing, if the study has been removed since the run was read. */
  readStudy(run: Run): Study | undefined {
    return runSync(this.find(run));
  }

  /** Like `studyOf`, but in steps, and a study that has been removed is an error. */
  *load(run: Run): Coroutine<Study> {
    const study = yield* this.find(run);
    if (!study) throw new InputError(`${quote(run.study)} has been removed from ${this.file}`);
    return study;
  }

  private find(run: Run): Coroutine<Study | undefined> {
    this.expectsNoGap = this.onlyReads && run.outcome === "done";
    return this.definitions.get(run.definition);
  }

  /**
   * The replications after the first `skipped`, up to `last`, with neither a result nor a failure.
   * With `needsRecord`, those that were stored without their metrics count too.
   */
  missing(key: string, last: number, skipped = 0, needsRecord = false): Span[] {
    const span = { first: skipped + 1, end: last + 1 };
    const gaps = this.read(() => this.table.gaps(key, span, needsRecord));
    if (gaps.length > 0) this.checkGap();
    return gaps;
  }

  private checkGap(): void {
    if (!this.expectsNoGap) return;
    this.expectsNoGap = false;
    this.read(() => {
      if (this.database.prepare("PRAGMA main.integrity_check(results)").pluck().get() !== "ok")
        throw new Damage("the index of results is wrong");
    });
  }

  failed(key: string, last: number): number {
    return this.read(() => this.table.failed(key, last));
  }

  /** The results after the first `skipped`, up to `last`, in order, a few rows in memory at a time. */
  *results(key: string, last: number, skipped = 0): Generator<Results> {
    for (let after = skipped; after < last; ) {
      const page = this.read(() => this.table.page(key, after, last));
      if (page.length === 0) return this.checkGap();
      for (const part of page) {
        if (part.first !== after + 1) this.checkGap();
        after = part.first + part.reward.length - 1;
        yield part;
      }
    }
  }

  /** Keeps other processes from running or removing the study, until the result is called. */
  tryLock(name: string): (() => void) | undefined {
    this.checkFile();
    return this.read(() => tryLock(this.file, name));
  }

  isRunning(name: string): boolean {
    this.checkFile();
    // The test takes a free lock for an instant, which a run that starts then would wait for.
    if (this.onlyReads && this.runs.last(name)?.endedAt !== null) return false;
    return this.read(() => isLocked(this.file, name));
  }

  /**
   * Makes `study` the one of its name, and returns the number of the new run. Its hangs become
   * missing again, and with `retryFailed` so do all its failures.
   */
  *startRun(study: Study, origin: Origin, retryFailed = false): Coroutine<number> {
    const run = yield* this.definitions.put(study, (hash) => this.runs.start(study, hash, origin));
    const { all, auxiliary } = yield* collectKeys(study);
    const addKey = prepareAddKey(this.db, study.name);
    for (const keys of toChunks(all)) {
      this.write(() => {
        for (const key of keys) {
          addKey(key);
          if (!(retryFailed || study.plugins)) continue;
          const last = auxiliary.has(key) ? Infinity : study.replications;
          this.table.forget(key, (one) => one.replication <= last && (retryFailed || !!one.hung));
        }
      });
      yield;
    }
    return run;
  }

  /** Stores a batch whole or not at all. Results that are there already stay as they are. */
  record(run: number, keys: readonly string[], batch: BatchResult): void {
    this.write(() => {
      const added = keys.reduce((sum, key, at) => sum + this.table.add(key, batch.results[at]), 0);
      this.tally(run, added, batch);
    });
  }

  /** Stores a batch that no run is waiting for, if the study has asked for it. */
  adopt(name: string, keys: readonly string[], batch: BatchResult): void {
    this.write(() => {
      const run = this.runs.last(name);
      if (run && hasKeys(this.db, name, keys)) this.record(run.id, keys, batch);
    });
  }

  *endRun(run: number, { outcome, crashes, study }: Ending): Coroutine {
    const end = (definition?: string): void => this.runs.end(run, outcome, crashes, definition);
    if (study) yield* this.definitions.put(study, end);
    else this.write(end);
  }

  /** Withdraws a study, and marks its run for whichever process has it. False if there is neither. */
  cancel(name: string): boolean {
    return this.write(() => {
      if (!(this.pending.withdraw(name) || this.isRunning(name))) return false;
      this.runs.cancel(name);
      return true;
    });
  }

  /** Removes a study, and the results that no other study has asked for. */
  remove(name: string): void {
    const { db } = this;
    this.write(() => {
      this.pending.withdraw(name);
      deleteUnsharedResults(db, name);
      db.delete(studies).where(eq(studies.name, name)).run();
      this.definitions.sweep();
      this.blobs.sweep();
    });
  }

  /** Runs `work`, and explains any fault. */
  read<T>(work: () => T): T {
    let result: T;
    try {
      result = guarded(this.file, work);
    } catch (error) {
      // A file that has gone explains any other fault.
      this.checkFile();
      throw error;
    }
    if (this.opened.isUnlocked) this.checkFile();
    return result;
  }

  /** For many small reads, which then take the file's lock once. */
  snapshot<T>(work: () => T): T {
    return this.read(() => this.database.transaction(work).deferred());
  }

  /** All of `work` is stored, or none of it. */
  write<T>(work: () => T): T {
    this.checkFile();
    try {
      return this.read(() => this.database.transaction(work).immediate());
    } catch (error) {
      this.rollbacks++;
      throw error;
    }
  }
}
