import { hash } from "node:crypto";
import { existsSync, realpathSync, rmSync } from "node:fs";
import type Database from "better-sqlite3";
import { isBusy } from "../store-error.ts";
import { connect } from "./connection.ts";

// A study's lock is SQLite's lock on an empty file beside the store. The operating system frees it
// when its process dies, however that happens, so there is no lease to wait for.

function lockFile(store: string, study: string): string {
  return `${realpathSync(store)}-${hash("sha256", study).slice(0, 12)}.lock`;
}

/** Takes the lock and returns the function that frees it, unless another process has it. */
export function tryLock(store: string, study: string): (() => void) | undefined {
  const file = lockFile(store, study);
  const database = connect(file, { timeout: 0 });
  try {
    database.exec("PRAGMA journal_mode = MEMORY");
    // Exclusive, so that a user who may only read the file can tell that it is held.
    database.exec("BEGIN EXCLUSIVE");
  } catch (error) {
    database.close();
    // The last holder may have removed the file between our opening and our locking it.
    if (isBusy(error) || !existsSync(file)) return undefined;
    throw error;
  }
  return () => {
    // Windows cannot remove an open file; elsewhere removing it first keeps out a second holder.
    if (process.platform !== "win32") rmSync(file, { force: true });
    database.close();
  };
}

/** Creates no file. */
export function isLocked(store: string, study: string): boolean {
  const file = lockFile(store, study);
  if (!existsSync(file)) return false;
  let database: Database.Database | undefined;
  try {
    database = connect(file, { timeout: 0, fileMustExist: true });
    database.exec("PRAGMA journal_mode = MEMORY");
    database.exec("BEGIN IMMEDIATE");
    return false;
  } catch (error) {
    if (isBusy(error) || !existsSync(file)) return isBusy(error);
    throw error;
  } finally {
    database?.close();
  }
}
