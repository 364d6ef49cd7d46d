import { realpathSync } from "node:fs";
import { fullPath, InputError, isFile, quote, runSync, suggest } from "@regretlab/base";
import { readStudy, type Study } from "@regretlab/study";
import { ResultReader } from "../reader/result-reader.ts";
import { Store } from "../store.ts";
import type { Run } from "../tables/runs.ts";
import { differenceNote, findRunOfFile, type StudyFileText } from "./run-of-file.ts";

/** Runs `work` on the store, if there is one, and closes it. No store is created. */
export async function withStore<T>(
  db: string,
  work: (store: Store | undefined) => T | Promise<T>,
  mode: "read" | "write" = "read",
): Promise<T> {
  const store = mode === "read" ? Store.openToRead(db) : Store.openIfThere(db);
  try {
    return await work(store);
  } finally {
    store?.close();
  }
}

export interface Lookup {
  /** A study's name in the store, or else its file. */
  readonly name: string;
  readonly db: string;
  /** Is called with a note if the file has changed since its last run. */
  readonly note: (note: string) => void;
}

/** Runs `work` on the results of the study that a user has named. */
export function withResults<T>(
  lookup: Lookup & { readonly metric?: string },
  work: (reader: ResultReader) => T | Promise<T>,
  mode?: "read" | "write",
): Promise<T> {
  const { name, db, metric } = lookup;
  const onStore = async (store: Store | undefined): Promise<T> => {
    const { study, run } = await findStudy(lookup, store);
    if (store && run) return work(new ResultReader(study, store, { metric }));
    const other = store?.runs.last(study.name)?.file;
    const namesake = other ? `. The study ${quote(study.name)} there is from ${other}` : "";
    throw new InputError(
      `${db} has no results of ${name}; "regretlab run ${name}" computes them${namesake}`,
    );
  };
  return withStore(db, onStore, mode);
}

/** Gives the study as it was last run. A file that was never run gives its study, and no run. */
export async function findStudy(
  { name, db, note }: Lookup,
  store: Store | undefined,
): Promise<{ study: Study; run?: Run; written?: StudyFileText }> {
  const last = store?.runs.last(name);
  const named = last && store?.readStudy(last);
  if (named) return { study: named, run: last };
  if (!isFile(name)) {
    const hint = store ? suggest(name, store.names()) : " There is no such store either.";
    throw new InputError(`${quote(name)} is neither a study in ${db} nor a file.${hint}`);
  }
  const { study, text, attached } = await readStudy(name);
  const written = { file: realpathSync(name), text, attached };
  const run = store && runSync(findRunOfFile(written, study.name, store));
  const stored = run && store.readStudy(run);
  if (!stored) return { study, written };
  const difference = runSync(differenceNote(stored, study, name));
  if (difference) note(difference);
  return { study: stored, run };
}

export function findRunNamed(name: string, store: Store): Run {
  const run = store.runs.last(name);
  if (run) return run;
  throw new InputError(`${store.file} has no study ${quote(name)}.${suggest(name, store.names())}`);
}

/** The files on this machine, other than `file`, that were run under the study's name. */
export function findOtherFiles(study: string, file: string, store: Store): string[] {
  const own = fullPath(file);
  const files = store.runs.all(study).flatMap((run) => run.file ?? []);
  return [...new Set(files)].filter((one) => one !== own && isFile(one));
}
