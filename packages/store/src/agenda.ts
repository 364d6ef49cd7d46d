import { and, eq, gt, isNull, or } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { guarded } from "./store-error.ts";
import { schedules, submissions } from "./tables.ts";

export type Submission = typeof submissions.$inferSelect;
export type Schedule = typeof schedules.$inferSelect;
export type Source = Pick<Submission, "file" | "text" | "settings" | "attached">;

/** What the coordinator has to do. It is kept here, so that neither a restart nor Redis loses it. */
export class Agenda {
  private readonly db: BetterSQLite3Database;
  private readonly file: string;

  constructor(db: BetterSQLite3Database, file: string) {
    this.db = db;
    this.file = file;
  }

  submissions(): Submission[] {
    return guarded(this.file, () =>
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
    return guarded(this.file, () => query.get() !== undefined);
  }

  /** Takes the place of an earlier submission of the same study. */
  submit(submission: typeof submissions.$inferInsert): void {
    const replace = (): void => {
      this.withdraw(submission.study);
      this.db.insert(submissions).values(submission).run();
    };
    guarded(this.file, () => this.db.transaction(replace, { behavior: "immediate" }));
  }

  finish(id: number): void {
    guarded(this.file, () => this.db.delete(submissions).where(eq(submissions.id, id)).run());
  }

  withdraw(study: string): boolean {
    const query = this.db.delete(submissions).where(eq(submissions.study, study));
    return guarded(this.file, () => query.run().changes > 0);
  }

  schedules(): Schedule[] {
    return guarded(this.file, () => this.db.select().from(schedules).orderBy(schedules.name).all());
  }

  /** Takes the place of a schedule of the same name. */
  setSchedule(schedule: Schedule): void {
    const replacing = { target: schedules.name, set: schedule };
    guarded(this.file, () =>
      this.db.insert(schedules).values(schedule).onConflictDoUpdate(replacing).run(),
    );
  }

  removeSchedule(name: string): boolean {
    const query = this.db.delete(schedules).where(eq(schedules.name, name));
    return guarded(this.file, () => query.run().changes > 0);
  }
}
