import { realpathSync, statSync } from "node:fs";
import { suggest } from "@regretlab/simulation";
import { Store } from "@regretlab/store";
import { InputError, quote, readStudy, type Study } from "@regretlab/study";
import { say } from "./output.ts";

/** Runs `work` on the store, if there is one, and closes it. No store is created. */
export async function withStore<T>(
  db: string,
  work: (store: Store | undefined) => T | Promise<T>,
): Promise<T> {
  const store = Store.openIfThere(db);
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
): Promise<T> {
  return withStore(db, (store) => {
    const { study, stored } = findStudy(name, db, store);
    if (store && stored) return work(study, store);
    const [other] = store ? otherFiles(study.name, name, store) : [];
    const namesake = other ? `. The study ${quote(study.name)} there is from ${other}` : "";
    throw new InputError(
      `${db} has no results of ${name}; "regretlab run ${name}" computes them${namesake}`,
    );
  });
}

/** NAME is a name in the store, else a study file. A file that was run stands for that run. */
export function findStudy(
  name: string,
  db: string,
  store: Store | undefined,
): { study: Study; stored: boolean } {
  const named = store?.study(name);
  if (named) return { study: named, stored: true };
  if (!isFile(name)) {
    const hint = store ? suggest(name, store.names()) : " There is no such store either.";
    throw new InputError(`${quote(name)} is neither a study in ${db} nor a file.${hint}`);
  }
  const written = readStudy(name);
  const study = store && lastRunAs(written, realpathSync(name), store);
  if (study && JSON.stringify(study) !== JSON.stringify(written)) {
    say(
      `This is ${quote(study.name)} as it was last run, which differs from ${name} as it stands.`,
    );
  }
  return { study: study ?? written, stored: study !== undefined };
}

/** A file that has moved or was copied still finds its run, but never that of another file. */
function lastRunAs(written: Study, path: string, store: Store): Study | undefined {
  const own = store.lastRunOf(path);
  if (own) return store.studyOf(own);
  const runs = store.runs(written.name);
  const json = JSON.stringify(written);
  const run =
    runs.findLast((one) => JSON.stringify(store.studyOf(one)) === json) ??
    runs.findLast(({ file }) => !(file && isFile(file)));
  return run && store.studyOf(run);
}

/** The files on this machine, other than `file`, that were run under the study's name. */
export function otherFiles(study: string, file: string, store: Store): string[] {
  const own = fullPath(file);
  const files = store.runs(study).flatMap((run) => run.file ?? []);
  return [...new Set(files)].filter((one) => one !== own && isFile(one));
}

/** How a run records its file. A pipe has no path. */
export function fullPath(file: string): string | null {
  return isFile(file) ? realpathSync(file) : null;
}

export function isFile(name: string): boolean {
  try {
    // As in `readText`, a plain stat of a pipe would upset Node's loading of modules.
    return statSync(name, { bigint: true }).isFile();
  } catch {
    return false;
  }
}
