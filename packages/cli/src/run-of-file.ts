import type { Run, Source, Store } from "@regretlab/store";
import { InputError, parseHanded, quote, type Study, withDataRule } from "@regretlab/study";

/** A study file's full path and its text. */
export type Written = Omit<Source, "settings">;

/** A file stands for its own last run, else for that of a copy of it. Never for a namesake's. */
export function runOfFile(written: Written, name: string, store: Store): Run | undefined {
  const keysIn = (study: Study | undefined): string =>
    JSON.stringify(study?.cells.map(({ policies }) => policies.map(({ key }) => key)));
  const isOfCopy = (run: Run): boolean => {
    try {
      return (
        keysIn(parseHanded({ ...written, settings: run.settings })) === keysIn(store.studyOf(run))
      );
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  return store.lastRunOf(written.file) ?? store.runs(name).findLast(isOfCopy);
}

export function differenceNote(stored: Study, written: Study, file: string): string | undefined {
  // A plug-in's hash is in the keys, and a copy of it may lie anywhere.
  const text = ({ plugins: _, ...study }: Study): string =>
    JSON.stringify(withDataRule(study, ({ content: _, ...rule }) => rule));
  if (text(stored) === text(written)) return undefined;
  return `This is ${quote(stored.name)} as it was last run, which differs from ${file} as it stands.`;
}

export function takeoverNote(name: string, file: string, before: string): string {
  return `${quote(name)} now stands for ${file}; for the results of ${before}, name that file.`;
}
