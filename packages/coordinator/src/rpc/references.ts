// Which stored run a request means, by a study's name or by its file.

import { type Coroutine, InputError, quote, runAsync } from "@regretlab/base";
import type { Run, Store } from "@regretlab/store";
import { differenceNote, findRunNamed, findRunOfFile, ResultReader } from "@regretlab/store";
import { resolveSource } from "@regretlab/study";
import type { LiveState } from "./live-state.ts";
import type { StudyReference } from "./requests.ts";

export function* resolveRun(
  { name, written }: StudyReference,
  store: Store,
  live?: LiveState,
): Coroutine<Run> {
  if (!written) return findRunNamed(name, store);
  const run = yield* findRunOfFile(written, name, store);
  if (!run) throw nameClashError(findRunNamed(name, store).study, written.file, store);
  const note = yield* differenceNote(
    yield* store.load(run),
    yield* resolveSource(written),
    written.file,
  );
  if (note) live?.note?.(note);
  return run;
}

export async function openReader(
  reference: StudyReference & { readonly metric?: string },
  store: Store,
  live?: LiveState,
): Promise<ResultReader> {
  const run = await runAsync(resolveRun(reference, store, live));
  return new ResultReader(await runAsync(store.load(run)), store, { metric: reference.metric });
}

/** A file cancels only its own run. */
export function* resolveCancelTarget(
  { name, written }: StudyReference,
  store: Store,
): Coroutine<string> {
  if (!written) return store.pending.has(name) ? name : findRunNamed(name, store).study;
  if (
    store.pending.submissions().some(({ study, file }) => study === name && file === written.file)
  )
    return name;
  const run = yield* findRunOfFile(written, name, store);
  if (run && run.id === store.runs.last(run.study)?.id) return run.study;
  throw nameClashError(findRunNamed(run?.study ?? name, store).study, written.file, store);
}

function nameClashError(name: string, file: string, store: Store): InputError {
  const other = store.runs.last(name)?.file ?? "another file";
  return new InputError(
    `${file}: the study ${quote(name)} is from ${other}; give its name if you mean it`,
  );
}
