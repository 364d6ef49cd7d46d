import { InputError } from "@regretlab/study";

/** The store could not be read or written. What it held before is intact. */
export class StoreError extends Error {}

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
  const { code } = error as NodeJS.ErrnoException;
  if (code === "ERR_DLOPEN_FAILED") {
    return new StoreError(
      `SQLite was built for another Node than ${process.version}. Install regretlab again; in a clone, "npm run setup" does that.`,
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
    return new InputError(`${file}: cannot open it; the file and its folder must be writable`);
  }
  if (/^(ENOTDIR|EEXIST|ENOENT|ENAMETOOLONG|ELOOP)/.test(code)) {
    return new InputError(`${file}: no file can have this path (${code})`);
  }
  if (/^(SQLITE_CORRUPT|SQLITE_NOTADB)/.test(code)) {
    return new InputError(`${file}: the store is damaged; restore a copy, or choose another --db`);
  }
  if (code.startsWith("SQLITE_BUSY")) {
    return new StoreError(`${file}: another program keeps it locked. ${KEPT}.`);
  }
  return /^(SQLITE_|E[A-Z]+$)/.test(code) ? new StoreError(`${file}: ${error.message}`) : error;
}
