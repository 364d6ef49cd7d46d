// Reads a store row by row, and goes on past whatever is damaged.
import type Database from "better-sqlite3";
import { getTableConfig, type SQLiteTable } from "drizzle-orm/sqlite-core";
import { Damage, isDamage } from "../store-error.ts";
import { isSoundBlob } from "../tables/blobs.ts";
import { isSoundDefinition } from "../tables/definitions.ts";
import { decodeRow, type StoredRow } from "../tables/result-row.ts";
import * as tables from "../tables/schema.ts";

/** As SQLite gives it, so without the columns that an older format lacks. */
export type RawRow = Record<string, unknown>;

/** A row, or with none a stretch of the table that cannot be read. */
export type Found = { row: RawRow; isSound: boolean } | { row?: undefined; isSound: false };

export const TABLES: readonly SQLiteTable[] = Object.values(tables);

/** Past an unreadable stretch, the steps grow by this share of its length. */
const STEP_SHARE = 0.01;

export function* scan(database: Database.Database, table: SQLiteTable): Generator<Found> {
  const { name } = getTableConfig(table);
  if (!database.prepare("SELECT 1 FROM sqlite_schema WHERE name = ?").get(name)) return;
  // SQLite then refuses a damaged page, where it would otherwise read nonsense from it.
  database.exec("PRAGMA cell_size_check = ON");
  const next = database.prepare(
    `SELECT rowid AS "#", * FROM "${name}" WHERE rowid >= ? ORDER BY rowid LIMIT 1`,
  );
  let lastBad: unknown;
  for (let [at, skipped] = [0, 0]; at < Number.MAX_SAFE_INTEGER; ) {
    const found = orDamage(() => next.get(at) as RawRow | undefined);
    if (!found) return;
    const { "#": id, ...row } = found instanceof Error ? ({} as RawRow) : found;
    const isSound = Number(id) >= at && !orDamage(() => checkRow(table, row));
    if (id === undefined ? skipped === 0 : isSound || id !== lastBad) {
      yield id === undefined ? { isSound: false } : { row, isSound };
    }
    // A damaged row's number may be wrong too, so it does not tell where to go on.
    const step = isSound ? Number(id) + 1 - at : Math.ceil(STEP_SHARE * (skipped + 1));
    [at, skipped, lastBad] = [at + step, isSound ? 0 : skipped + step, isSound ? lastBad : id];
  }
}

export function orDamage<T>(work: () => T): T | Error {
  try {
    return work();
  } catch (error) {
    if (isDamage(error)) return error as Error;
    throw error;
  }
}

function checkRow(table: SQLiteTable, row: RawRow): undefined {
  for (const column of getTableConfig(table).columns) {
    const value = row[column.name];
    if (value === null && column.notNull) throw new Damage();
    if (column.dataType === "json" && value) JSON.parse(String(value));
  }
  if (table === tables.results)
    decodeRow({ details: null, checksum: null, metrics: null, ...row } as StoredRow);
  const hashed = row as { hash: string; study: string; content: string };
  if (table === tables.definitions && !isSoundDefinition(hashed)) throw new Damage();
  if (table === tables.contents && !isSoundBlob(hashed)) throw new Damage();
}
