import { type Coroutine, InputError, mapYielding, quote } from "@regretlab/base";
import { type Cell, resolveSource, type Study, withDataRule } from "@regretlab/study";
import type { Run, Store } from "../store.ts";
import type { StoredSource } from "../tables/pending-work.ts";

/** A study file's full path and its text. */
export type Written = Omit<StoredSource, "settings">;

/** A file stands for its own last run, else for that of a copy of it. Never for a namesake's. */
export function* findRunOfFile(
  written: Written,
  name: string,
  store: Store,
): Coroutine<Run | undefined> {
  const own = store.lastRunOfFile(written.file);
  if (own) return own;
  const keysIn = ({ policies }: Cell): string => policies.map(({ key }) => key).join();
  for (const run of store.runs(name).reverse()) {
    try {
      const study = yield* resolveSource({ ...written, settings: run.settings });
      if (yield* haveSameCells(study, yield* store.load(run), keysIn)) return run;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

export function* differenceNote(
  stored: Study,
  written: Study,
  file: string,
): Coroutine<string | undefined> {
  // A plug-in's hash is in the keys, and a copy of it may lie anywhere.
  const text = ({ plugins: _, ...study }: Study): string =>
    JSON.stringify(
      withDataRule(
        { ...study, cells: [], zip: stored.zip && study.zip },
        ({ content: _, ...rule }) => rule,
      ),
    );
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
