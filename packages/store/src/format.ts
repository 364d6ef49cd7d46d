import { closeSync, openSync, readSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { InputError } from "@regretlab/base";
import type Database from "better-sqlite3";
import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";

/** "RGRT", in SQLite's header. */
const APPLICATION_ID = 0x52475254;

export function notAStore(file: string): InputError {
  return new InputError(
    `${file}: it is not a regretlab store, and was left as it is; choose another --db`,
  );
}

function pragma(database: Database.Database, name: string): number {
  return database.prepare(`PRAGMA ${name}`).pluck().get() as number;
}

export function isStore(database: Database.Database): boolean {
  return pragma(database, "application_id") === APPLICATION_ID;
}

/** Only for a file that no connection has open: closing a descriptor drops the process's locks. */
export function hasStoreHeader(path: string): boolean {
  const header = Buffer.alloc(100);
  const descriptor = openSync(path, "r");
  readSync(descriptor, header);
  closeSync(descriptor);
  return header.readInt32BE(68) === APPLICATION_ID;
}

function readMigrations(): MigrationMeta[] {
  const migrationsFolder = fileURLToPath(new URL("migrations", import.meta.url));
  return readMigrationFiles({ migrationsFolder });
}

/** The format is the number of migrations applied. A later one than this version's is refused. */
export function isCurrent(database: Database.Database, file: string): boolean {
  const [format, latest] = [pragma(database, "user_version"), readMigrations().length];
  if (format <= latest) return format === latest;
  throw new InputError(
    `${file}: a newer regretlab wrote it (format ${format}; this one reads up to ${latest}); update regretlab`,
  );
}

/** All that are due apply in one transaction. */
export function migrate(database: Database.Database): void {
  const migrations = readMigrations();
  const apply = database.transaction(() => {
    // Read under the lock: another process may have got here first.
    const due = migrations.slice(pragma(database, "user_version"));
    for (const { sql } of due) database.exec(sql.join("\n"));
    database.exec(`PRAGMA application_id = ${APPLICATION_ID}`);
    database.exec(`PRAGMA user_version = ${migrations.length}`);
  });
  apply.immediate();
}
