import { unpack } from "@regretlab/simulation";
import { eq, sql } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { Damage } from "../store-error.ts";
import { contents, schedules, submissions } from "./schema.ts";

/** What names a model's file by its hash, with or without the numbers. */
interface Holder {
  readonly data: string;
  readonly content?: string;
}

/** A query for each definition's hash, with that of the file of its model or of each scenario. */
export const FILES_OF_DEFINITIONS = `
  SELECT hash, study ->> '$.model.orders.data' AS data FROM definitions UNION
  SELECT hash, value ->> '$.model.orders.data' FROM definitions, json_each(study, '$.scenarios')`;

export function isSoundBlob({ hash, content }: typeof contents.$inferSelect): boolean {
  return unpack({ data: hash, content }) !== undefined;
}

/** Content-addressed blobs, for the numbers of model files. They may be large, so studies and pending work hold only a hash. */
export class Blobs {
  private readonly db: BetterSQLite3Database;
  private last: { hash: string; content: string } | undefined;

  constructor(db: BetterSQLite3Database) {
    this.db = db;
  }

  /** Keeps the numbers, and gives their holder without them. */
  put<T extends Holder>(holder: T): T {
    const { data: hash, content } = holder;
    if (content) this.db.insert(contents).values({ hash, content }).onConflictDoNothing().run();
    return { ...holder, content: undefined };
  }

  fill<T extends Holder>(holder: T): T {
    if (this.last?.hash !== holder.data) {
      const row = this.db.select().from(contents).where(eq(contents.hash, holder.data)).get();
      if (row && !isSoundBlob(row)) throw new Damage("a model's numbers fail their checksum");
      this.last = row;
    }
    return { ...holder, content: this.last?.content };
  }

  /** Drops those that nothing names any more. */
  sweep(): void {
    const ofWork = [submissions, schedules].map(
      (table) => sql`select ${table.attached} ->> '$.modelFile.data' from ${table}
        union select value ->> '$.data' from ${table}, json_each(${table.attached}, '$.scenarioFiles')`,
    );
    const named = sql`select data from (${sql.raw(FILES_OF_DEFINITIONS)}) union ${sql.join(ofWork, sql` union `)}`;
    const isUnused = sql`${contents.hash} not in (select data from (${named}) where data is not null)`;
    this.db.delete(contents).where(isUnused).run();
  }
}
