import { existsSync, mkdirSync, realpathSync, rmSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type Database from "better-sqlite3";
import { hasStoreHeader, isCurrent, isStore, migrate, notAStore } from "../format.ts";
import { codeOf, isBusy } from "../store-error.ts";
import { allowTruncated, connect } from "./connection.ts";
import { isWritable, statOf, storeExists, watchContent, watchIdentity } from "./files.ts";
import { viewAsCurrent } from "./older.ts";

const BUSY_MILLISECONDS = 60_000;
/** How long to wait for others to close the store. */
const ALONE_MILLISECONDS = 3000;
const EXISTING = { timeout: BUSY_MILLISECONDS, fileMustExist: true };

export interface Opened {
  readonly database: Database.Database;
  /** No lock keeps writers away, so every read must be followed by `check`. */
  readonly isUnlocked?: boolean;
  /** Throws if the connection can no longer be trusted to be at the store. */
  readonly check: () => void;
}

/** Opens or creates a store, and brings it to this version's format. */
export function openToWrite(file: string): Opened {
  if (storeExists(file)) removeForeignLog(checkedPath(file));
  else mkdirSync(dirname(file), { recursive: true });
  // As a full path, no name has a special meaning to SQLite.
  const database = connect(resolve(file), { timeout: BUSY_MILLISECONDS });
  return closingOnError(database, () => {
    const path = realpathSync(file);
    const checkMain = watchIdentity(path, file);
    if (!isCurrent(database, file)) migrate(database);
    useWriteAheadLog(database);
    // A power cut may then lose the last batches, which a rerun computes again, but nothing else.
    database.exec("PRAGMA synchronous = NORMAL");
    database.exec("PRAGMA foreign_keys = ON");
    // The log is made by the first read.
    database.exec("PRAGMA user_version");
    const logs = ["-wal", "-shm"].map((end) => watchIdentity(path + end, file + end));
    const check = (): void => {
      for (const one of [checkMain, ...logs]) one();
    };
    return { database, check };
  });
}

/** Opens a store that is there, of this format or an older one. No statement can then change it. */
export function openToRead(file: string): Opened {
  const opened = connectToRead(file);
  const { database } = opened;
  return closingOnError(database, () => {
    if (!isCurrent(database, file)) viewAsCurrent(database);
    database.exec("PRAGMA query_only = ON");
    return opened;
  });
}

/** Reads nothing yet. Whoever does not own the store makes no file beside it. */
export function connectToRead(file: string): Opened {
  const path = realpathSync(file);
  const uid = process.getuid?.();
  // SQLite gives the files that root makes to the store's owner.
  const isOwner = !uid || statSync(path).uid === uid;
  if (!(isOwner && isWritable(path) && isWritable(dirname(path))))
    return connectAsGuest(path, file);
  removeForeignLog(checkedPath(file));
  // Not SQLite's read-only mode: if that closed last, it would leave a run's results in the log,
  // and a copy of the store's file would lack them.
  return { database: connect(path, EXISTING), check: watchIdentity(path, file) };
}

/** SQLite would make a log that the owner cannot write to, or fail where the folder is read-only. */
function connectAsGuest(path: string, file: string): Opened {
  if (!statSync(path).isFile()) throw notAStore(file);
  const unchanged = watchContent(path, file);
  const log = statOf(`${path}-wal`);
  const isShared = log !== undefined && existsSync(`${path}-shm`);
  // A log without its index comes from a copy. SQLite then keeps the index in memory.
  const query = isShared ? "readonly_shm=1" : log?.size ? "vfs=unix-none" : "immutable=1";
  const database = connect(`${pathToFileURL(path)}?${query}`, { ...EXISTING, readonly: true });
  return closingOnError(database, () => {
    if (!isShared) database.exec("PRAGMA locking_mode = EXCLUSIVE");
    checkStore(database, path, file);
    const check = isShared ? watchIdentity(path, file) : unchanged;
    return { database, check, isUnlocked: !isShared };
  });
}

/** The full path of a file that is a store. Someone else's database is left as it is. */
function checkedPath(file: string): string {
  const path = realpathSync(file);
  if (!statSync(path).isFile()) throw notAStore(file);
  // A connection that can write would replay the log, and one that cannot would leave a new one.
  const readonly = ["-wal", "-journal"].some((end) => existsSync(path + end));
  const database = connect(path, { ...EXISTING, readonly });
  try {
    checkStore(database, path, file);
  } finally {
    database.close();
  }
  return path;
}

function checkStore(database: Database.Database, path: string, file: string): void {
  let isOurs: boolean;
  try {
    allowTruncated(database);
    isOurs = isStore(database);
  } catch (error) {
    // After a crash outside the write-ahead log, as when a store is being made, nobody has it open.
    const hasCrashed = codeOf(error) === "SQLITE_READONLY_ROLLBACK";
    if (!hasCrashed && codeOf(error) !== "SQLITE_NOTADB") throw error;
    isOurs = hasCrashed && hasStoreHeader(path);
  } finally {
    database.unsafeMode(false);
  }
  if (!isOurs) throw notAStore(file);
}

/** Keeps every other connection out until it is closed. Nothing, if another has the store open. */
export function connectAlone(path: string): Database.Database | undefined {
  const database = connect(path, { timeout: ALONE_MILLISECONDS, fileMustExist: true });
  try {
    allowTruncated(database);
    database.exec("PRAGMA locking_mode = EXCLUSIVE");
    database.exec("PRAGMA user_version");
    return database;
  } catch (error) {
    database.close();
    if (isBusy(error)) return undefined;
    throw error;
  }
}

/** Another user's program, such as sqlite3, leaves an empty log that would lock the owner out. */
function removeForeignLog(path: string): void {
  const logs = ["-wal", "-shm"].map((end) => path + end);
  const isForeign = (log: string): boolean => !isWritable(log) && existsSync(log);
  if (!logs.some(isForeign) || statOf(logs[0])?.size) return;
  const database = connectAlone(path);
  try {
    if (database && !statOf(logs[0])?.size) for (const log of logs) rmSync(log, { force: true });
  } catch (error) {
    // In a folder such as /tmp, only its owner may delete a file.
    if (!/^E(PERM|ACCES)$/.test(codeOf(error))) throw error;
  } finally {
    database?.close();
  }
}

function closingOnError<T>(database: Database.Database, work: () => T): T {
  try {
    return work();
  } catch (error) {
    database.close();
    throw error;
  }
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
