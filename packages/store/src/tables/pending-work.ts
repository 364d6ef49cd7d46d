import { type Attachments, withModelFiles } from "@regretlab/study";
import { and, eq, gt, isNull, or } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import type { Transactions } from "../store-error.ts";
import type { Blobs } from "./blobs.ts";
import { schedules, submissions } from "./schema.ts";

export type Submission = typeof submissions.$inferSelect;
export type Schedule = typeof schedules.$inferSelect;
export type StoredSource = Pick<Submission, "file" | "text" | "settings" | "attached">;

/** What the coordinator has to do. It is kept here, so that neither a restart nor Redis loses it. */
export class PendingWork {
  private readonly db: BetterSQLite3Database;
  private readonly blobs: Blobs;
  private readonly transactions: Transactions;

  constructor(db: BetterSQLite3Database, blobs: Blobs, transactions: Transactions) {
    this.blobs = blobs;
    this.db = db;
    this.transactions = transactions;
  }

  submissions(): Submission[] {
    return this.transactions.read(() =>
      this.db.select().from(submissions).orderBy(submissions.id).all(),
    );
  }

  /** Whether the study is submitted, or any that `schedule` has fired, with time left after `now`. */
  has(study: string, schedule = "", now = 0): boolean {
    const hasTime = or(isNull(submissions.deadline), gt(submissions.deadline, now));
    const isEither = or(eq(submissions.study, study), eq(submissions.schedule, schedule));
    const query = this.db
      .select({ id: submissions.id })
      .from(submissions)
      .where(and(isEither, hasTime));
    return this.transactions.read(() => query.get() !== undefined);
  }

  /** Takes the place of an earlier submission of the same study. */
  submit(submission: typeof submissions.$inferInsert): void {
    const replace = (): void => {
      this.withdraw(submission.study);
      this.db.insert(submissions).values(this.lightened(submission)).run();
    };
    this.transactions.write(replace);
  }

  finish(id: number): void {
    this.transactions.write(() => this.db.delete(submissions).where(eq(submissions.id, id)).run());
  }

  withdraw(study: string): boolean {
    const query = this.db.delete(submissions).where(eq(submissions.study, study));
    return this.transactions.write(() => query.run().changes > 0);
  }

  schedules(): Schedule[] {
    return this.transactions.read(() =>
      this.db.select().from(schedules).orderBy(schedules.name).all(),
    );
  }

  /** Takes the place of a schedule of the same name. */
  setSchedule(schedule: Schedule): void {
    const replace = (): void => {
      const set = this.lightened(schedule);
      const replacing = { target: schedules.name, set };
      this.db.insert(schedules).values(set).onConflictDoUpdate(replacing).run();
    };
    this.transactions.write(replace);
  }

  removeSchedule(name: string): boolean {
    const query = this.db.delete(schedules).where(eq(schedules.name, name));
    return this.transactions.write(() => {
      const { changes } = query.run();
      this.blobs.sweep();
      return changes > 0;
    });
  }

  /** With the numbers of its model's file, which the lists leave out. */
  withModelData(submission: Submission): Submission {
    return this.transactions.read(() =>
      withModelFiles(submission, (file) => this.blobs.fill(file)),
    );
  }

  private lightened<T extends { attached?: Attachments | null }>(source: T): T {
    return withModelFiles(source, (file) => this.blobs.put(file));
  }
}
