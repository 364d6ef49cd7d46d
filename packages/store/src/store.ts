import { hash } from "node:crypto";
import type { BatchResult, Results, Study } from "@regretlab/study";
import type Database from "better-sqlite3";
import { desc, eq, notInArray, sql } from "drizzle-orm";
import { type BetterSQLite3Database, drizzle } from "drizzle-orm/better-sqlite3";
import { isLocked, tryLock } from "./lock.ts";
import { openDatabase, storeExists } from "./open.ts";
import { type ResultTable, resultTable, type Span } from "./result-table.ts";
import { guarded } from "./store-error.ts";
import { definitions, results, runs, studies, studyKeys } from "./tables.ts";

export type Run = typeof runs.$inferSelect;
export type Origin = Pick<Run, "file" | "settings" | "versions">;
export type Outcome = NonNullable<Run["outcome"]>;

/** The SQLite file of results. It alone says what is done. */
export class Store {
  readonly file: string;
  private readonly database: Database.Database;
  private readonly db: BetterSQLite3Database;
  private readonly table: ResultTable;

  private constructor(file: string) {
    this.file = file;
    this.database = openDatabase(file);
    this.db = drizzle(this.database);
    this.table = resultTable(this.db);
  }

  /** Creates the store if there is none. */
  static open(file: string): Store {
    return guarded(file, () => new Store(file));
  }

  static openIfThere(file: string): Store | undefined {
    return guarded(file, () => (storeExists(file) ? new Store(file) : undefined));
  }

  close(): void {
    this.database.close();
  }

  names(): string[] {
    const query = this.db.select({ name: studies.name }).from(studies).orderBy(studies.name);
    return this.read(() => query.all()).map(({ name }) => name);
  }

  /** The study as its latest run resolved it. */
  study(name: string): Study | undefined {
    const run = this.runs(name).at(-1);
    return run && this.studyOf(run);
  }

  studyOf(run: Run): Study | undefined {
    const query = this.db.select().from(definitions).where(eq(definitions.hash, run.definition));
    const row = this.read(() => query.get());
    return row && (JSON.parse(row.study) as Study);
  }

  runs(name: string): Run[] {
    return this.read(() =>
      this.db.select().from(runs).where(eq(runs.study, name)).orderBy(runs.id).all(),
    );
  }

  /** The latest run of the study file at this full path, under any name. */
  lastRunOf(file: string): Run | undefined {
    const query = this.db.select().from(runs).where(eq(runs.file, file)).orderBy(desc(runs.id));
    return this.read(() => query.get());
  }

  /** The replications from 1 to `last` that have neither a result nor a failure. */
  missing(key: string, last: number): Span[] {
    return this.read(() => this.table.gaps(key, { first: 1, end: last + 1 }));
  }

  failed(key: string, last: number): number {
    return this.read(() => this.table.failed(key, last));
  }

  /** The results of replications 1 to `last`, in order, a few rows in memory at a time. */
  *results(key: string, last: number): Generator<Results> {
    for (let after = 0; after < last; ) {
      const page = this.read(() => this.table.page(key, after, last));
      yield* page;
      const end = page.at(-1);
      after = end ? end.first + end.reward.length - 1 : last;
    }
  }

  /** Keeps other processes from running or removing the study, until the result is called. */
  tryLock(name: string): (() => void) | undefined {
    return this.read(() => tryLock(this.file, name));
  }

  isRunning(name: string): boolean {
    return this.read(() => isLocked(this.file, name));
  }

  /** Makes `study` the one of its name, and returns the number of the new run. */
  startRun(study: Study, origin: Origin): number {
    const { db } = this;
    const { name } = study;
    const json = JSON.stringify(study);
    const definition = hash("sha256", json);
    return this.write(() => {
      db.insert(definitions).values({ hash: definition, study: json }).onConflictDoNothing().run();
      db.insert(studies).values({ name }).onConflictDoNothing().run();
      const claim = db
        .insert(studyKeys)
        .values({ study: name, key: sql.placeholder("key") })
        .onConflictDoNothing()
        .prepare();
      for (const cell of study.cells) for (const { key } of cell.policies) claim.run({ key });
      const startedAt = new Date().toISOString();
      const run = {
        ...origin,
        study: name,
        definition,
        startedAt,
        hosts: [],
        cpuSeconds: 0,
        computed: 0,
      };
      return db.insert(runs).values(run).returning({ id: runs.id }).get().id;
    });
  }

  /** Stores a batch whole or not at all. Results that are there already stay as they are. */
  record(run: number, keys: readonly string[], batch: BatchResult): void {
    const { host } = batch;
    this.write(() => {
      for (const [at, key] of keys.entries()) this.table.add(key, batch.results[at]);
      const isKnown = sql`${host} in (select value from json_each(${runs.hosts}))`;
      this.db
        .update(runs)
        .set({
          computed: sql`${runs.computed} + ${batch.count * keys.length}`,
          cpuSeconds: sql`${runs.cpuSeconds} + ${batch.cpuSeconds}`,
          hosts: sql`iif(${isKnown}, ${runs.hosts}, json_insert(${runs.hosts}, '$[#]', ${host}))`,
        })
        .where(eq(runs.id, run))
        .run();
    });
  }

  endRun(run: number, outcome: Outcome): void {
    const endedAt = new Date().toISOString();
    this.write(() => this.db.update(runs).set({ outcome, endedAt }).where(eq(runs.id, run)).run());
  }

  /** Removes a study, and the results that no other study has asked for. */
  remove(name: string): void {
    const { db } = this;
    this.write(() => {
      db.delete(studies).where(eq(studies.name, name)).run();
      const claimed = db.select({ key: studyKeys.key }).from(studyKeys);
      db.delete(results).where(notInArray(results.key, claimed)).run();
      const used = db.select({ definition: runs.definition }).from(runs);
      db.delete(definitions).where(notInArray(definitions.hash, used)).run();
    });
  }

  private read<T>(work: () => T): T {
    return guarded(this.file, work);
  }

  private write<T>(work: () => T): T {
    return guarded(this.file, () => this.database.transaction(work).immediate());
  }
}
