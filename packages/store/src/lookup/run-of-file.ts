import { type Coroutine, InputError, mapYielding, quote } from "@regretlab/base";
import { type Cell, resolveSource, type Study, withDataRules } from "@regretlab/study";
import type { Store } from "../store.ts";
import type { StoredSource } from "../tables/pending-work.ts";
import type { Run } from "../tables/runs.ts";

/** A study file's full path and its text. */
export type StudyFileText = Omit<StoredSource, "settings">;

/** A file's own last run, or else that of a copy of it. Another file of its name does not count. */
export function* findRunOfFile(
  written: StudyFileText,
  name: string,
  store: Store,
): Coroutine<Run | undefined> {
  const own = store.runs.lastOfFile(written.file);
  if (own) return own;
  for (const run of store.runs.all(name).reverse())
    if (yield* givesRun(written, run, store)) return run;
  return undefined;
}

/** Whether the text, with the run's overrides, asks for the very results that the run did. */
export function* givesRun(written: StudyFileText, run: Run, store: Store): Coroutine<boolean> {
  const keysIn = ({ policies, problem }: Cell): string =>
    [problem, ...policies.map(({ key }) => key)].join();
  try {
    const stored = yield* store.load(run);
    const theory = stored.theory && {
      ...stored.theory,
      paths: stored.cells[0].policies.length > 0,
    };
    const attached = { ...written.attached, theory, design: run.kind === "sensitivity" };
    const study = yield* resolveSource({ ...written, settings: run.settings, attached });
    return yield* haveSameCells(study, stored, keysIn);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function* differenceNote(
  stored: Study,
  written: Study,
  file: string,
): Coroutine<string | undefined> {
  // The cells' keys already reflect these three fields. A plug-in's path may differ without harm,
  // and an older store has no record of `zip` or `excluded`.
  const text = ({ plugins, zip, excluded, ...study }: Study): string =>
    JSON.stringify(withDataRules({ ...study, cells: [] }, ({ content: _, ...rule }) => rule));
  if (text(stored) === text(written) && (yield* haveSameCells(stored, written, JSON.stringify)))
    return undefined;
  return `This is ${quote(stored.name)} as it was last run, which differs from ${file} as it stands.`;
}

function* haveSameCells(a: Study, b: Study, text: (cell: Cell) => string): Coroutine<boolean> {
  if (a.cells.length !== b.cells.length) return false;
  return (yield* mapYielding(a.cells, (cell, at) => text(cell) === text(b.cells[at]))).every(
    Boolean,
  );
}

export function takeoverNote(name: string, file: string, before: string): string {
  return `${quote(name)} now stands for ${file}; for the results of ${before}, name that file.`;
}
