import { InputError, spaceEvenly } from "@regretlab/base";
import { modelIdentity } from "@regretlab/simulation";
import type { Run, Store } from "@regretlab/store";
import {
  type Cell,
  modelOf,
  parseSource,
  type RunKind,
  SCENARIO,
  type Study,
} from "@regretlab/study";

/** A run, and the study as it left it. */
export interface LoadedRun {
  readonly run: Run;
  readonly study: Study;
}

/** So many cells off a study's grid are resolved from its recorded text, to compare their models. */
const PROBES = 5;

/** A study's run, then the runs of other kinds under its name. `unrelated` are of another model. */
export function loadRelatedRuns(
  head: LoadedRun,
  store: Store,
): { related: LoadedRun[]; unrelated: RunKind[] } {
  const [related, unrelated]: [LoadedRun[], RunKind[]] = [[head], []];
  const name = head.run.parent ?? head.run.study;
  for (const run of store.runs.lastOfEachKind(name)) {
    const study = run.parent === name && run.kind !== head.run.kind && store.readStudy(run);
    if (!study) continue;
    if (isSameModel(head, study)) related.push({ run, study });
    else unrelated.push(run.kind);
  }
  return { related, unrelated };
}

/** For a run of a theory or a design, its parent's run, if that is still of the same model. */
export function findHeadRun(run: Run, store: Store): Run {
  const parent = run.parent === null ? undefined : store.runs.last(run.parent);
  const [head, own] = [parent, run].map((one) => parent && one && store.readStudy(one));
  return parent && head && own && isSameModel({ run: parent, study: head }, own) ? parent : run;
}

/**
 * A study's file may be edited between its runs. This says whether the head has the same model at
 * the other's cells, and means the same by each label. The grid, seed and replications may differ.
 */
function isSameModel(head: LoadedRun, other: Study): boolean {
  const { study } = head;
  const placeOf = ({ params }: Cell): string => study.axes.map((name) => params[name]).join();
  const own = new Map(study.cells.map((cell) => [placeOf(cell), cell]));
  const offGrid: Cell[] = [];
  for (const cell of other.cells) {
    const twin = own.get(placeOf(cell));
    if (!twin) offGrid.push(cell);
    else if (!agree([study, twin], [other, cell])) return false;
  }
  return spaceEvenly(offGrid, PROBES).every((cell) => {
    const there = resolveAt(head, cell);
    const twin = there?.cells.find((one) => placeOf(one) === placeOf(cell));
    return there && twin && agree([there, twin], [other, cell]);
  });
}

/** The recorded study with the place of this one cell as its grid. It runs no plug-in, and opens no file. */
function resolveAt({ run, study }: LoadedRun, { params }: Cell): Study | undefined {
  if (!run.text) return undefined;
  const { scenarios } = study;
  // A scenario may have an n of its own, which a grid cannot have too.
  const ownsN = study.zip?.some((names) => scenarios && names.includes(SCENARIO));
  const axes = study.axes.slice(scenarios ? 1 : 0).filter((name) => !(ownsN && name === "n"));
  const place = axes.map((name) => `grid.${name}=${params[name]}`);
  const settings = [...run.settings, "exclude=0", "zip=[]", ...place];
  const scenarioFiles = scenarios?.map(({ model }) => model.file ?? null);
  const attached = { plugins: study.plugins, modelFile: study.model?.file, scenarioFiles };
  try {
    return parseSource({ text: run.text, file: run.study, settings, attached });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function agree(a: [Study, Cell], b: [Study, Cell]): boolean {
  const isSamePolicy = a[1].policies.every(({ label, name, options, plugin, candidates }) => {
    const twin = b[1].policies.find((one) => one.label === label);
    if (!twin) return true;
    // An older store lacks the options that came later.
    const shared = Object.keys(options).filter((option) => option in twin.options);
    const isAlike = shared.every((option) => twin.options[option] === options[option]);
    const [own, other] = [candidates, twin.candidates].map((all) =>
      JSON.stringify(all?.map(({ tuned }) => tuned)),
    );
    return own === other && twin.name === name && twin.plugin === plugin && isAlike;
  });
  return isSamePolicy && modelIdentity(modelOf(...a)) === modelIdentity(modelOf(...b));
}
