import { realpathSync } from "node:fs";
import { fullPath, InputError, isFile, quote, runSync, suggest } from "@regretlab/base";
import { differenceNote, findRunOfFile, type Run, Store } from "@regretlab/store";
import { readStudy, type Study } from "@regretlab/study";
import { say } from "./output/output.ts";

type Mode = "read" | "write";

/** Runs `work` on the store, if there is one, and closes it. No store is created. */
export async function withStore<T>(
  db: string,
  work: (store: Store | undefined) => T | Promise<T>,
  mode: Mode = "read",
): Promise<T> {
  const store = mode === "read" ? Store.openToRead(db) : Store.openIfThere(db);
  try {
    return await work(store);
  } finally {
    store?.close();
  }
}

/** Runs `work` on the stored study that NAME means. */
export function withStudy<T>(
  name: string,
  db: string,
  work: (study: Study, store: Store) => T | Promise<T>,
  mode?: Mode,
): Promise<T> {
  const onStudy = async (store: Store | undefined): Promise<T> => {
    const { study, stored } = await findStudy(name, db, store);
    if (store && stored) return work(study, store);
    const other = store?.lastRun(study.name)?.file;
    const namesake = other ? `. The study ${quote(study.name)} there is from ${other}` : "";
    throw new InputError(
      `${db} has no results of ${name}; "regretlab run ${name}" computes them${namesake}`,
    );
  };
  return withStore(db, onStudy, mode);
}

/** NAME is a name in the store, else a study file. A file that was run stands for that run. */
export async function findStudy(
  name: string,
  db: string,
  store: Store | undefined,
): Promise<{ study: Study; stored: boolean; run?: Run }> {
  const named = store?.study(name);
  if (named) return { study: named, stored: true };
  if (!isFile(name)) {
    const hint = store ? suggest(name, store.names()) : " There is no such store either.";
    throw new InputError(`${quote(name)} is neither a study in ${db} nor a file.${hint}`);
  }
  const { study: written, text, attached } = await readStudy(name);
  const run =
    store &&
    runSync(findRunOfFile({ file: realpathSync(name), text, attached }, written.name, store));
  const study = run && store.readStudy(run);
  const note = study && runSync(differenceNote(study, written, name));
  if (note) say(note);
  return { study: study ?? written, stored: study !== undefined, run };
}

/** The files on this machine, other than `file`, that were run under the study's name. */
export function otherFiles(study: string, file: string, store: Store): string[] {
  const own = fullPath(file);
  const files = store.runs(study).flatMap((run) => run.file ?? []);
  return [...new Set(files)].filter((one) => one !== own && isFile(one));
}
