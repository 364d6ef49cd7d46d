import { lineageOf, RUN_KINDS, type RunKind, type Study, storedName } from "@regretlab/study";
import { and, desc, eq, isNull, or, type SQL } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { Damage, type Transactions } from "../store-error.ts";
import { type Crash, runs, studies } from "./schema.ts";

type Row = typeof runs.$inferSelect;
export type Run = Omit<Row, "kind"> & { readonly kind: RunKind };
export type Origin = Pick<Run, "file" | "text" | "settings" | "versions">;
export type RunOutcome = NonNullable<Run["outcome"]>;

/** Before format 6, a run of a theory or a design was marked only by its name, and by having no file. */
function withLineage(row: Row): Run {
  if (row.kind) return row as Run;
  const [, parent, kind] = (!row.file && /^(.+):(theory|sensitivity)$/s.exec(row.study)) || [];
  return { ...row, kind: (kind ?? "regrets") as RunKind, parent: parent ?? null };
}

/** The record of every run. A study is what its latest run resolved it to. */
export class RunLog {
  private readonly db: BetterSQLite3Database;
  private readonly transactions: Transactions;

  constructor(db: BetterSQLite3Database, transactions: Transactions) {
    this.db = db;
    this.transactions = transactions;
  }

  all(name: string): Run[] {
    const query = this.db.select().from(runs).where(eq(runs.study, name)).orderBy(runs.id);
    return this.transactions.read(() => query.all()).map(withLineage);
  }

  last(name: string): Run | undefined {
    const listed = this.db.select().from(studies).where(eq(studies.name, name));
    return this.transactions.snapshot(() => {
      const run = this.lastWhere(eq(runs.study, name));
      if (!run && listed.get()) throw new Damage("a study has lost its runs");
      return run;
    });
  }

  /** The latest run under this name, then those of the theory and the design that derive from it. */
  lastOfEachKind(name: string): Run[] {
    return RUN_KINDS.flatMap((kind) => {
      const run = this.last(storedName(name, kind));
      return run && (run.study === name || run.parent === name) ? run : [];
    });
  }

  /** The latest run of the regrets of the study file at this full path, under any name. */
  lastOfFile(file: string): Run | undefined {
    return this.lastWhere(and(eq(runs.file, file), isNull(runs.parent)));
  }

  /** Gives the new run's id. Like the writes below, it belongs inside a transaction. */
  start(study: Study, definition: string, origin: Origin): number {
    const { name } = study;
    const start = { startedAt: new Date().toISOString(), hosts: [], cpuSeconds: 0, computed: 0 };
    const row = { ...origin, ...lineageOf(study), study: name, definition, ...start };
    this.db.insert(studies).values({ name }).onConflictDoNothing().run();
    return this.db.insert(runs).values(row).returning({ id: runs.id }).get().id;
  }

  end(id: number, outcome: RunOutcome, crashes: readonly Crash[], definition?: string): void {
    const ending = { outcome, crashes, endedAt: new Date().toISOString(), definition };
    this.db.update(runs).set(ending).where(eq(runs.id, id)).run();
  }

  /** Marks a study's latest run, unless it has ended by itself. */
  cancel(name: string): void {
    const isLast = eq(runs.id, this.last(name)?.id ?? 0);
    const isOpen = or(isNull(runs.outcome), eq(runs.outcome, "interrupted"));
    this.db.update(runs).set({ outcome: "cancelled" }).where(and(isLast, isOpen)).run();
  }

  private lastWhere(condition: SQL | undefined): Run | undefined {
    const query = this.db.select().from(runs).where(condition).orderBy(desc(runs.id));
    const row = this.transactions.read(() => query.get());
    return row && withLineage(row);
  }
}
