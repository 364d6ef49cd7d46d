import { InputError } from "@regretlab/base";

/** The store could not be read or written. */
export class StoreError extends Error {}

/** A file of the store was deleted or replaced while it was open. */
export class StoreGone extends StoreError {}

/** Runs work on the store's tables, and explains its faults. */
export interface Transactions {
  read<T>(work: () => T): T;
  snapshot<T>(work: () => T): T;
  write<T>(work: () => T): T;
}

/** Something stored is not what was written. */
export class Damage extends Error {}

export function codeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException | undefined)?.code);
}

export function isBusy(error: unknown): boolean {
  return codeOf(error).startsWith("SQLITE_BUSY");
}

/** Only a column of JSON gives a `SyntaxError`. */
export function isDamage(error: unknown): boolean {
  const isOurs = error instanceof Damage || error instanceof SyntaxError;
  return isOurs || /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));
}

const KEPT = "Everything stored before is kept";

/** Runs `work`, and turns a fault of SQLite or of the disk into a message for the user. */
export function guarded<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw explain(file, error);
  }
}

function explain(file: string, error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  if (isDamage(error)) {
    return new StoreError(
      `${file}: the store is damaged (${error.message.slice(0, 200)}). With this store, ` +
        '"regretlab verify" names what is damaged, and "regretlab verify --repair" drops it.',
    );
  }
  const { code } = error as NodeJS.ErrnoException;
  if (code === "SQLITE_IOERR_GETTEMPPATH") {
    return new StoreError(
      `${file}: SQLite has no folder for temporary files. ${KEPT}: set TMPDIR to a writable one.`,
    );
  }
  if (code === undefined) return error.cause ? explain(file, error.cause) : error;
  if (/^(SQLITE_FULL|SQLITE_IOERR|ENOSPC|EDQUOT|EFBIG)/.test(code)) {
    return new StoreError(
      `${file}: cannot write; the disk is full, over its quota or failing (${code}). ` +
        `${KEPT}: free some space and run again.`,
    );
  }
  if (/^(SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM|EACCES|EPERM|EROFS)/.test(code)) {
    return new InputError(
      `${file}: cannot open it; the file, its folder and any -wal and -shm files beside it must be writable`,
    );
  }
  if (/^(ENOTDIR|EEXIST|ENOENT|ENAMETOOLONG|ELOOP)/.test(code)) {
    return new InputError(`${file}: no file can have this path (${code})`);
  }
  if (isBusy(error)) {
    return new StoreError(`${file}: another program keeps it locked. ${KEPT}.`);
  }
  return /^(SQLITE_|E[A-Z]+$)/.test(code) ? new StoreError(`${file}: ${error.message}`) : error;
}
