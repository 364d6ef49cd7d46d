import { basename, dirname, join } from "node:path";
import { fileStem, InputError, isFile } from "@regretlab/base";
import type { Run, Store } from "@regretlab/store";
import {
  cellsAtAPoint,
  parseSource,
  readStudyText,
  type Study,
  type StudySource,
} from "@regretlab/study";
import { ownName, rewritten } from "./rewrite.ts";

/** A study's text, with the overrides that make the stored study of it. */
export interface Source extends StudySource {
  readonly settings: readonly string[];
  /**
   * "file": the study file itself. "rewritten": written out from the store. Both were checked to
   * give the stored study. "partial": written out, but it does not give it.
   */
  readonly kind: "file" | "rewritten" | "partial";
}

/**
 * A run from before format 4 has no text. So each text that may be the one is tried,
 * and taken only if it still gives every key of the stored study. No plug-in is run for that.
 */
export function sourceOf(study: Study, run: Run, store: Store, hints: readonly string[]): Source {
  const { plugins, theory, design } = study;
  const attached = {
    plugins: plugins && [...plugins],
    theory: theory && { ...theory, paths: study.cells[0].policies.length > 0 },
    design: design && true,
    modelFile: study.model.file,
  };
  // A run that ran out of time is stored with the replications that it reached.
  const reached = run.outcome === "out of time" && !study.precision;
  const settings = [...run.settings, ...(reached ? [`replications=${study.replications}`] : [])];
  const tried = new Set<string>();
  for (const { file, text } of candidates(ownName(study), run, store, hints)) {
    const source = { file, text, settings, attached };
    if (!tried.has(text) && gives(source, study)) return { ...source, kind: "file" };
    tried.add(text);
  }
  const file = `${fileStem(ownName(study))}.yaml`;
  const source = { file, text: rewritten(study), settings: [], attached };
  return { ...source, kind: gives(source, study) ? "rewritten" : "partial" };
}

function* candidates(
  name: string,
  run: Run,
  store: Store,
  hints: readonly string[],
): Generator<{ file: string; text: string }> {
  const onDisk = function* (
    files: readonly (string | null | undefined)[],
  ): ReturnType<typeof candidates> {
    for (const file of files) {
      const text = file && isFile(file) && unlessRefused(() => readStudyText(file));
      if (text) yield { file, text };
    }
  };
  if (run.text) {
    yield* onDisk(hints);
    yield { file: run.file ?? `${fileStem(name)}.yaml`, text: run.text };
  }
  const { pending: agenda } = store;
  yield* [...agenda.submissions(), ...agenda.schedules()].filter(({ file }) => file === run.file);
  // A run of the theory or of a design records no file.
  const beside = ["yaml", "yml", "json"].flatMap((ending) =>
    [".", dirname(store.file)].map((folder) => join(folder, `${basename(name)}.${ending}`)),
  );
  yield* onDisk([run.file, ...hints, store.lastRun(name)?.file, ...beside]);
}

export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function gives(source: StudySource, stored: Study): boolean {
  const parsed = unlessRefused(() => parseSource(source));
  if (parsed?.cells.length !== stored.cells.length) return false;
  const head = ({ replications, precision, confidence, design }: Study): string =>
    JSON.stringify([replications, precision, confidence, design]);
  // A Morris design from before the radial one shares only the first cell of each point with it.
  const stride = stored.design?.method === "morris" ? cellsAtAPoint(stored.design) : 1;
  return (
    head(parsed) === head(stored) &&
    stored.cells.every(({ params, problem, policies }, at) => {
      if (at % stride > 0) return true;
      const own = parsed.cells[at];
      return (
        stored.axes.every((name) => own.params[name] === params[name]) &&
        own.problem === problem &&
        own.policies.length === policies.length &&
        policies.every(
          ({ key, label }, k) => own.policies[k].key === key && own.policies[k].label === label,
        )
      );
    })
  );
}
