// Which stored run a request means, by a study's name or by its file.
import { suggest } from "@regretlab/simulation";
import type { Run, Store } from "@regretlab/store";
import {
  InputError,
  inSlices,
  quote,
  resolveHanded,
  type Steps,
  type Study,
} from "@regretlab/study";
import type { Live } from "./live.ts";
import type { Subject } from "./questions.ts";
import { differenceNote, runOfFile } from "./run-of-file.ts";

export function* runMeant({ name, written }: Subject, store: Store, live?: Live): Steps<Run> {
  if (!written) return runNamed(name, store);
  const run = yield* runOfFile(written, name, store);
  if (!run) throw namesake(runNamed(name, store).study, written.file, store);
  const note = yield* differenceNote(
    yield* store.load(run),
    yield* resolveHanded(written),
    written.file,
  );
  if (note) live?.note?.(note);
  return run;
}

export async function studyMeant(subject: Subject, store: Store, live?: Live): Promise<Study> {
  return inSlices(store.load(await inSlices(runMeant(subject, store, live))));
}

/** A file cancels only its own run. */
export function* nameToCancel({ name, written }: Subject, store: Store): Steps<string> {
  if (!written) return store.agenda.has(name) ? name : runNamed(name, store).study;
  if (store.agenda.submissions().some(({ study, file }) => study === name && file === written.file))
    return name;
  const run = yield* runOfFile(written, name, store);
  if (run && run.id === store.lastRun(run.study)?.id) return run.study;
  throw namesake(runNamed(run?.study ?? name, store).study, written.file, store);
}

function namesake(name: string, file: string, store: Store): InputError {
  const other = store.lastRun(name)?.file ?? "another file";
  return new InputError(
    `${file}: the study ${quote(name)} is from ${other}; give its name if you mean it`,
  );
}

export function runNamed(name: string, store: Store): Run {
  const run = store.lastRun(name);
  if (run) return run;
  throw new InputError(`${store.file} has no study ${quote(name)}.${suggest(name, store.names())}`);
}
