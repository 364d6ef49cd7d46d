import { hash } from "node:crypto";
import { type Coroutine, toChunks } from "@regretlab/base";
import { type Cell, type Study, withDataRules } from "@regretlab/study";
import { eq, sql } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { Damage, type Transactions } from "../store-error.ts";
import type { Blobs } from "./blobs.ts";
import { definitions, runs } from "./schema.ts";

type Row = typeof definitions.$inferSelect;

/** A study as stored. Cells past its first chunk are in rows of their own, which `more` names. */
export type Definition = Study & { readonly more?: readonly string[] };

export function isSoundDefinition(row: Row): boolean {
  return hash("sha256", row.study) === row.hash;
}

function rowOf(value: Definition | readonly Cell[]): Row {
  const study = JSON.stringify(value);
  return { hash: hash("sha256", study), study };
}

/** Resolved studies, under the hash of their JSON. */
export class Definitions {
  private readonly db: BetterSQLite3Database;
  private readonly blobs: Blobs;
  private readonly transactions: Transactions;

  constructor(db: BetterSQLite3Database, blobs: Blobs, transactions: Transactions) {
    this.db = db;
    this.blobs = blobs;
    this.transactions = transactions;
  }

  /** Stores the study. `refer` is given its hash, within the last transaction. */
  *put<T>(study: Study, refer: (hash: string) => T): Coroutine<T> {
    const [cells, ...chunks] = toChunks(study.cells);
    const more: string[] = [];
    for (const chunk of chunks) {
      more.push(this.transactions.write(() => this.insert(chunk)));
      yield;
    }
    return this.transactions.write(() => {
      // Another process may have swept them since.
      for (const [at, hash] of more.entries()) if (!this.has(hash)) this.insert(chunks[at]);
      const light = withDataRules(study, (rule) => this.blobs.put(rule));
      return refer(this.insert({ ...light, cells, ...(more.length > 0 && { more }) }));
    });
  }

  /** Nothing, if the study has been removed. */
  *get(hash: string): Coroutine<Study | undefined> {
    const definition = this.parse<Definition>(hash, hash);
    if (!definition) return undefined;
    const { more = [], ...study } = definition;
    const cells = [...study.cells];
    for (const part of more) {
      yield;
      const chunk = this.parse<Cell[]>(part, hash);
      if (!chunk) return undefined;
      cells.push(...chunk);
    }
    return this.transactions.read(() =>
      withDataRules({ ...study, cells }, (rule) => this.blobs.fill(rule)),
    );
  }

  /** Drops those that no run uses. */
  sweep(): void {
    const used = sql`select ${runs.definition} from ${runs}`;
    const parts = sql`select value from ${definitions}, json_each(${definitions.study}, '$.more')
      where ${definitions.hash} in (${used})`;
    this.db
      .delete(definitions)
      .where(sql`${definitions.hash} not in (${used} union ${parts})`)
      .run();
  }

  private has(hash: string): boolean {
    const query = this.db.select({ hash: definitions.hash }).from(definitions);
    return query.where(eq(definitions.hash, hash)).get() !== undefined;
  }

  private insert(value: Definition | readonly Cell[]): string {
    const row = rowOf(value);
    this.db.insert(definitions).values(row).onConflictDoNothing().run();
    return row.hash;
  }

  /** Reads one row of `definition`. A missing row is damage only while a run uses that definition. */
  private parse<T>(hash: string, definition: string): T | undefined {
    return this.transactions.read(() => {
      const row = this.db.select().from(definitions).where(eq(definitions.hash, hash)).get();
      if (row && isSoundDefinition(row)) return JSON.parse(row.study);
      const users = this.db.select({ id: runs.id }).from(runs);
      if (!row && !users.where(eq(runs.definition, definition)).get()) return undefined;
      throw new Damage("a study's definition is not what was written");
    });
  }
}
