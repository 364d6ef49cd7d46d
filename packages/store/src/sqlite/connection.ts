import type BetterSqlite from "better-sqlite3";
import { loadSqlite } from "./sqlite.ts";

export interface ConnectOptions {
  /** How long to wait for another connection's lock, in milliseconds. */
  readonly timeout: number;
  readonly fileMustExist?: boolean;
  readonly readonly?: boolean;
}

// From Node 24.19 on, better-sqlite3 12 can abort the process when V8 frees a connection or a
// statement. So none is ever left for V8 to free.
const kept: BetterSqlite.Database[] = [];

/**
 * Opens a path or a `file:` URI, and prepares each SQL text once.
 * Use `exec` or `prepare` for a pragma: `pragma` keeps nothing.
 */
export function connect(file: string, options: ConnectOptions): BetterSqlite.Database {
  const Database = loadSqlite();
  const database = new Database(file, options);
  const prepare = database.prepare.bind(database);
  const statements = new Map<string, BetterSqlite.Statement>();
  database.prepare = ((sql: string) => {
    const statement = statements.get(sql) ?? prepare(sql);
    statements.set(sql, statement);
    return statement;
  }) as typeof prepare;
  kept.push(database);
  return database;
}

/** Lets SQLite read a file that was cut short. */
export function allowTruncated(database: BetterSqlite.Database): void {
  database.unsafeMode(true).exec("PRAGMA writable_schema = ON");
}
