import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  openSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { isatty } from "node:tty";
import { InputError } from "@regretlab/base";
import { EXIT } from "../process/exit.ts";
import { withSignals } from "../process/signals.ts";
import { say } from "./output.ts";

export type Pieces = Iterable<string | Uint8Array>;

/** Where an `--out` leads. */
export interface OutFile {
  readonly given: string;
  /** Past any links, so that they stay links. */
  readonly path: string;
  readonly found: Stats | undefined;
  /** A pipe or a device is written to, and never replaced. */
  readonly isStream: boolean;
}

export const NO_BINARY =
  "Parquet is not for a terminal; give --out FILE.parquet, or redirect the output";

export function systemErrorCode(error: unknown): string | undefined {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return syscall && code;
}

/** A file's first bytes, as Latin-1. */
export function readStart(path: string, bytes: number): string {
  const start = Buffer.alloc(bytes);
  const descriptor = openSync(path, "r");
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.toString("latin1");
}

function isSqlite(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  return readStart(path, 16) === "SQLite format 3\0";
}

/** Call it before the store is open: to close any descriptor of a file frees SQLite's locks on it. */
export function checkOut(given: string, studyFile: string): OutFile {
  const refusal = (reason: string): InputError => new InputError(`--out ${given}: ${reason}`);
  try {
    const found = statSync(given, { throwIfNoEntry: false });
    if (found?.isDirectory() || given.endsWith("/")) throw refusal("it is a folder; name a file");
    if (found && !found.isFile()) return { given, path: given, found, isStream: true };
    const path = found ? realpathSync(given) : join(realpathSync(dirname(given)), basename(given));
    if (isSqlite(path) || isSqlite(path.replace(/-(wal|shm|journal|[0-9a-f]{12}\.lock)$/, ""))) {
      throw refusal("it is a store or part of one, and was left as it is");
    }
    if (
      found &&
      statSync(studyFile, { throwIfNoEntry: false }) &&
      realpathSync(studyFile) === path
    ) {
      throw refusal("it is the study file, and was left as it is");
    }
    // Such as /dev/stdout, when the shell has sent that to a file.
    const isStream = /^\/(dev\/(std|fd\/)|proc\/)/.test(resolve(given));
    if (found) accessSync(path, constants.W_OK);
    if (!isStream) accessSync(dirname(path), constants.W_OK);
    return { given, path, found, isStream };
  } catch (error) {
    const code = systemErrorCode(error);
    if (!code) throw error;
    throw refusal(code === "ENOENT" ? "its folder does not exist" : `cannot write there (${code})`);
  }
}

/** Writes the whole file, or leaves what was there and sets the exit code. */
export async function writeOut(out: OutFile, pieces: Pieces): Promise<boolean> {
  try {
    if (out.isStream) await append(out, pieces);
    else if (!(await withSignals((signal) => replace(out, pieces, signal)))) {
      say(`Interrupted: ${out.given} was left as it is.`);
      process.exitCode = EXIT.interrupted;
      return false;
    }
    return true;
  } catch (error) {
    const code = systemErrorCode(error);
    if (!code) throw error;
    const state = out.isStream ? "is incomplete" : "was left as it is";
    say(`error: cannot write ${out.given} (${code}), so it ${state}`);
    process.exitCode = EXIT.failed;
    return false;
  }
}

async function append({ path }: OutFile, pieces: Pieces): Promise<void> {
  const file = await open(path, "a");
  try {
    for (const piece of pieces) {
      if (typeof piece !== "string" && isatty(file.fd)) throw new InputError(NO_BINARY);
      await file.writeFile(piece);
    }
  } finally {
    await file.close();
  }
}

async function replace(
  { path, found }: OutFile,
  pieces: Pieces,
  signal: AbortSignal,
): Promise<boolean> {
  const draft = join(dirname(path), `.regretlab-${randomUUID()}.part`);
  const file = await open(draft, "wx");
  try {
    if (found) await file.chmod(found.mode & 0o777);
    for (const piece of pieces) {
      await file.writeFile(piece);
      if (signal.aborted) return false;
    }
    await file.sync();
    await file.close();
    await rename(draft, path);
    return true;
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}
