import type { Growth, ResultRow, Sensitivity, Theory } from "@regretlab/api";
import { type Coroutine, fileStem, runSync, spaceEvenly } from "@regretlab/base";
import { FEWEST_HORIZONS } from "@regretlab/stats";
import type { Store } from "@regretlab/store";
import { countStored, ResultReader, type Run } from "@regretlab/store";
import {
  type Design,
  findFormula,
  lineageOf,
  type RunKind,
  type Study,
  splitIntoSeries,
} from "@regretlab/study";
import { compare, type PairedComparison } from "../compare/compare.ts";
import { type EstimateRow, estimateStudy } from "../estimates/estimates.ts";
import { createSampler, type Sampler } from "../estimates/samples.ts";
import { analyseGrowth } from "../growth/growth.ts";
import { listDesignNotes } from "../sensitivity/design-notes.ts";
import { analyseSensitivity } from "../sensitivity/sensitivity.ts";
import { analyseTheory, theoryRows } from "../theory/theory.ts";
import { type LoadedRun, loadRelatedRuns } from "./related-runs.ts";

/** Each cell of the theory is checked against the assumptions anew, which takes a while. */
const THEORY_CELLS = 12;

/** One kind of run of a study, and how far it is. */
export interface RunAnalysis extends LoadedRun {
  /** Every run under its name, up to this one. */
  readonly history: readonly Run[];
  /** The study's file, or the name to save it under, and the overrides that give this run. */
  readonly file: string;
  readonly settings: readonly string[];
  /** What it analyses. */
  readonly metric: string;
  readonly isRunning: boolean;
  /** Counts of results. */
  readonly total: number;
  readonly missing: number;
  readonly failed: number;
}

export interface RegretAnalysis extends RunAnalysis {
  readonly rows: readonly EstimateRow[];
  /** Each policy against the study's first, which was chosen before the data were seen. */
  readonly paired?: PairedComparison;
  readonly growth?: Growth;
  readonly sample?: Sampler;
}

export interface TheoryAnalysis extends RunAnalysis {
  readonly theory: Theory;
  readonly rows: readonly ResultRow[];
}

export interface SensitivityAnalysis extends RunAnalysis {
  readonly design: Design;
  readonly sensitivity: Sensitivity;
  readonly notes: readonly string[];
}

/** All that a report shows of a study. */
export interface StudyAnalysis {
  readonly name: string;
  readonly db: string;
  /** The metric that was asked for. A part may still be about the regret. */
  readonly metric: string;
  /** The three parts below, with the one that was asked for first. */
  readonly parts: readonly RunAnalysis[];
  readonly regrets?: RegretAnalysis;
  readonly theory?: TheoryAnalysis;
  readonly sensitivity?: SensitivityAnalysis;
  /** Stored under the name, but not known to be of the same model. */
  readonly unrelated: readonly RunKind[];
  /** Whether the name still leads to this run, and not to a later one from another file. */
  readonly isLatest: boolean;
}

/**
 * Analyses a run together with the theory and the design that derive from its study. A quick
 * analysis, for a study that is running, makes one pass over the run's own results and no test.
 */
export function analyseStudy(
  run: Run,
  store: Store,
  { isQuick = false, metric = "regret" } = {},
): StudyAnalysis {
  const head = { run, study: runSync(store.load(run)) };
  const name = run.parent ?? run.study;
  const { related, unrelated } = isQuick
    ? { related: [head], unrelated: [] }
    : loadRelatedRuns(head, store);
  const found: {
    regrets?: RegretAnalysis;
    theory?: TheoryAnalysis;
    sensitivity?: SensitivityAnalysis;
  } = {};
  const parts = related.map((one) => {
    const { run: own, study } = one;
    const reader = new ResultReader(study, store, {
      isCaching: !(isQuick || own.parent),
      metric: chooseMetric(study, head.study, metric),
    });
    // A run that was out of time is stored with the replications that it reached.
    const isCut = own.outcome === "out of time" && !study.precision;
    const record = {
      ...one,
      history: store.runs.all(study.name).filter(({ id }) => id <= own.id),
      file: own.file ?? (own.parent && store.runs.last(name)?.file) ?? `${fileStem(name)}.yaml`,
      settings: [...own.settings, ...(isCut ? [`replications=${study.replications}`] : [])],
      metric: reader.metric,
      isRunning: store.isRunning(study.name),
    };
    if (study.theory) found.theory = { ...record, ...analyseTheoryRun(reader) };
    else if (study.design)
      found.sensitivity = { ...record, ...analyseDesign(reader, study.design) };
    else found.regrets = { ...record, ...runSync(analyseRegrets(reader, isQuick)) };
    return found[lineageOf(study).kind] as RunAnalysis;
  });
  const isLatest = store.runs.last(run.study)?.id === run.id;
  return { name, db: store.file, metric, parts, ...found, unrelated, isLatest };
}

/** The theory is about regret. A design that was run without the head's formula stays with it too. */
function chooseMetric(study: Study, head: Study, metric: string): string {
  const isAlike = (name: string): boolean => findFormula(study, name) === findFormula(head, name);
  const isKnown = study === head || (head.metrics ?? []).every(({ name }) => isAlike(name));
  return isKnown && !study.theory ? metric : "regret";
}

type Own<T> = Omit<T, keyof RunAnalysis> & Pick<RunAnalysis, "total" | "missing" | "failed">;

function sumOf<T>(items: readonly T[], count: (item: T) => number): number {
  return items.reduce((sum, item) => sum + count(item), 0);
}

function* analyseRegrets(reader: ResultReader, isQuick: boolean): Coroutine<Own<RegretAnalysis>> {
  const { study } = reader;
  const rows = yield* estimateStudy(reader);
  const [missing, failed] = [sumOf(rows, (row) => row.missing), sumOf(rows, (row) => row.failed)];
  const total = sumOf(rows, (row) => row.replications) + missing + failed;
  const estimates = { rows, total, missing, failed };
  if (isQuick || rows.every(({ replications }) => replications < 2)) return estimates;
  const [{ label: baseline }, rival] = study.cells[0].policies;
  const { series } = splitIntoSeries(study, "n");
  const canGrow = series.some(({ cells }) => cells.length >= FEWEST_HORIZONS);
  return {
    ...estimates,
    paired: rival && (yield* compare(reader, { baseline })),
    growth: canGrow ? yield* analyseGrowth(reader) : undefined,
    sample: createSampler(reader),
  };
}

function analyseTheoryRun(reader: ResultReader): Own<TheoryAnalysis> {
  const theory = runSync(analyseTheory(reader, spaceEvenly(reader.study.cells, THEORY_CELLS)));
  const { total, stored, failed } = runSync(countStored(reader));
  return { theory, rows: theoryRows(theory), total, missing: total - stored, failed };
}

function analyseDesign(reader: ResultReader, design: Design): Own<SensitivityAnalysis> {
  const { cells, replications } = reader.study;
  const sensitivity = analyseSensitivity(reader);
  const total = cells.length * cells[0].policies.length * replications;
  const missing = sumOf(sensitivity.variances, (one) => one.missing);
  const failed = sumOf(sensitivity.variances, (one) => one.failed);
  return { design, sensitivity, notes: listDesignNotes(reader), total, missing, failed };
}
