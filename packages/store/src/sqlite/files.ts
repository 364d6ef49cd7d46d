// A store is its file and, while it is open, SQLite's write-ahead log (-wal) and its index (-shm).
import { accessSync, type BigIntStats, constants, statSync } from "node:fs";
import { StoreError, StoreGone } from "../store-error.ts";

export function statOf(path: string): BigIntStats | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false });
}

/** Whether there is anything at `file`. An empty file, as `mktemp` leaves it, is a store to be. */
export function storeExists(file: string): boolean {
  const found = statOf(file);
  return found !== undefined && !(found.isFile() && found.size === 0n);
}

export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Gives a check that `path` is still the file that it is now. SQLite goes on writing to a deleted one. */
export function watchIdentity(path: string, shown: string): () => void {
  const { ino } = statOf(path) ?? {};
  return () => {
    if (statOf(path)?.ino === ino) return;
    throw new StoreGone(
      `${shown} was deleted, moved or replaced while the store was in use, so nothing more can be ` +
        "stored. If the store was moved, its latest results are in the -wal file, which belongs beside it.",
    );
  };
}

/** Gives a check that nothing has been written to `path` since now. */
export function watchContent(path: string, shown: string): () => void {
  const stamp = (): string => {
    const { ino, size, mtimeNs } = statOf(path) ?? {};
    return `${ino} ${size} ${mtimeNs}`;
  };
  const before = stamp();
  return () => {
    if (stamp() === before) return;
    throw new StoreError(`${shown}: its owner changed it while it was being read; try again`);
  };
}
