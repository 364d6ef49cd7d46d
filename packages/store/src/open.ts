import { closeSync, mkdirSync, openSync, readSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@regretlab/study";
import type Database from "better-sqlite3";
import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";
import { connect } from "./connection.ts";
import { viewAsCurrent } from "./older.ts";

export const DEFAULT_STORE = "regretlab.db";

/** "RGRT", in SQLite's header. */
const APPLICATION_ID = 0x52475254;
const BUSY_MILLISECONDS = 60_000;

/** Whether there is anything at `file`. An empty file, as `mktemp` leaves it, is a store to be. */
export function storeExists(file: string): boolean {
  const found = statSync(file, { throwIfNoEntry: false });
  return found !== undefined && !(found.isFile() && found.size === 0);
}

/** Opens or creates a store, and brings it to this version's format. */
export function openDatabase(file: string): Database.Database {
  if (storeExists(file)) checkHeader(file);
  else mkdirSync(dirname(file), { recursive: true });
  // As a full path, no name has a special meaning to SQLite.
  const database = connect(resolve(file), { timeout: BUSY_MILLISECONDS });
  try {
    migrate(database, file);
    useWriteAheadLog(database);
    // A power cut may then lose the last batches, which a rerun computes again, but nothing else.
    database.exec("PRAGMA synchronous = NORMAL");
    database.exec("PRAGMA foreign_keys = ON");
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** Opens a store that is there, of this format or an older one. No statement can then change it. */
export function openToRead(file: string): Database.Database {
  checkHeader(file);
  // Not SQLite's read-only mode: if that closed last, it would leave a run's results in the log,
  // and a copy of the store's file would lack them.
  const database = connect(resolve(file), { timeout: BUSY_MILLISECONDS, fileMustExist: true });
  try {
    const { migrations, format } = formatOf(database, file);
    if (format() < migrations.length) viewAsCurrent(database);
    database.exec("PRAGMA query_only = ON");
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** SQLite would replay the journal of someone else's database, so it must not get to see one. */
function checkHeader(file: string): void {
  const header = Buffer.alloc(100);
  if (statSync(file).isFile()) {
    const descriptor = openSync(file, "r");
    readSync(descriptor, header);
    closeSync(descriptor);
  }
  const isSqlite = header.toString("latin1", 0, 16) === "SQLite format 3\0";
  if (isSqlite && header.readInt32BE(68) === APPLICATION_ID) return;
  throw new InputError(
    `${file}: it is not a regretlab store, and was left as it is; choose another --db`,
  );
}

/** The format is the number of migrations applied. A later one than this version's is refused. */
function formatOf(
  database: Database.Database,
  file: string,
): { migrations: MigrationMeta[]; format(): number } {
  const migrationsFolder = fileURLToPath(new URL("migrations", import.meta.url));
  const migrations = readMigrationFiles({ migrationsFolder });
  const format = (): number => database.prepare("PRAGMA user_version").pluck().get() as number;
  if (format() > migrations.length) {
    throw new InputError(
      `${file}: a newer regretlab wrote it (format ${format()}; this one reads up to ${migrations.length}); update regretlab`,
    );
  }
  return { migrations, format };
}

/** All that are due apply in one transaction. */
function migrate(database: Database.Database, file: string): void {
  const { migrations, format } = formatOf(database, file);
  if (format() === migrations.length) return;
  const apply = database.transaction(() => {
    // Read again under the lock: another process may have got here first.
    for (const { sql } of migrations.slice(format())) database.exec(sql.join("\n"));
    database.exec(`PRAGMA application_id = ${APPLICATION_ID}`);
    database.exec(`PRAGMA user_version = ${migrations.length}`);
  });
  apply.immediate();
}

/** SQLite does not wait for its lock here, so two processes that start together must. */
function useWriteAheadLog(database: Database.Database): void {
  for (let waited = 0; ; waited += 20) {
    try {
      database.exec("PRAGMA journal_mode = WAL");
      return;
    } catch (error) {
      if (!isBusy(error) || waited >= BUSY_MILLISECONDS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}

export function isBusy(error: unknown): boolean {
  return error instanceof Error && "code" in error && String(error.code).startsWith("SQLITE_BUSY");
}
