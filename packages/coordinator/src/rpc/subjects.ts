// Which stored run a request means, by a study's name or by its file.
import { type Coroutine, InputError, quote, runAsync, suggest } from "@regretlab/base";
import type { Run, Store } from "@regretlab/store";
import { differenceNote, findRunOfFile } from "@regretlab/store";
import { resolveSource, type Study } from "@regretlab/study";
import type { Live } from "./live.ts";
import type { StudyReference } from "./requests.ts";

export function* runMeant(
  { name, written }: StudyReference,
  store: Store,
  live?: Live,
): Coroutine<Run> {
  if (!written) return runNamed(name, store);
  const run = yield* findRunOfFile(written, name, store);
  if (!run) throw namesake(runNamed(name, store).study, written.file, store);
  const note = yield* differenceNote(
    yield* store.load(run),
    yield* resolveSource(written),
    written.file,
  );
  if (note) live?.note?.(note);
  return run;
}

export async function studyMeant(
  subject: StudyReference,
  store: Store,
  live?: Live,
): Promise<Study> {
  return runAsync(store.load(await runAsync(runMeant(subject, store, live))));
}

/** A file cancels only its own run. */
export function* nameToCancel({ name, written }: StudyReference, store: Store): Coroutine<string> {
  if (!written) return store.pending.has(name) ? name : runNamed(name, store).study;
  if (
    store.pending.submissions().some(({ study, file }) => study === name && file === written.file)
  )
    return name;
  const run = yield* findRunOfFile(written, name, store);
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
