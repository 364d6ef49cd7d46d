import type { Params } from "@regretlab/api";
import type { SolverName } from "@regretlab/lp";
import {
  type DataPath,
  dataRuleOf,
  type Extras,
  type Model,
  type Options,
  type PolicyChoice,
} from "@regretlab/simulation";
import type { Target } from "@regretlab/stats";
import type { PluginManifest } from "../plugins/load.ts";
import type { ModelFile } from "./attachments.ts";

// Stores keep these types as JSON, so a change to them is a change of the store's format.

export interface LabelledPolicy extends PolicyChoice {
  /** Its name in the results. */
  readonly label: string;
}

export interface CellPolicy extends LabelledPolicy {
  /** The hash of all that determines its results in this cell. */
  readonly key: string;
  /** If it is tuned. Then no result is under its own key, and its options are the first candidate's. */
  readonly candidates?: readonly Candidate[];
}

/** One combination of the values that a policy is tuned over. */
export interface Candidate {
  readonly tuned: Options;
  /** All the policy's options, with the tuned ones. */
  readonly options: Options;
  /** The keys of its results in the study's own replications, and in the pilots. */
  readonly key: string;
  readonly pilot: string;
}

/** A metric that a study lists. It is built in or a plug-in's, unless it has a formula. */
export interface ListedMetric {
  readonly name: string;
  readonly formula?: string;
}

/** The name of the axis whose values are the scenarios' names. */
export const SCENARIO = "scenario";

export interface StudyModel extends Omit<Model, "n" | "capacity" | "values" | "drawn"> {
  /** The axes and the scenario's numbers that its draws depend on, apart from n and m. */
  readonly axes: readonly string[];
  /** What its file held, apart from the numbers, which are in `orders`. */
  readonly file?: ModelFile;
}

export interface Scenario {
  readonly name: string;
  readonly numbers: Readonly<Record<string, number>>;
  readonly model: StudyModel;
}

export interface Cell {
  /** The value of each axis. */
  readonly params: Params & { readonly n: number };
  /** All 0 if the capacity reads the instance. */
  readonly capacity: readonly number[];
  readonly policies: readonly CellPolicy[];
  /** The key of the fluid LP, if the theory or a metric needs it. */
  readonly problem?: string;
}

export const METHODS = ["sobol", "morris"] as const;

/**
 * A design's cells are ordered by the setting of the other axes, and then by point. For Sobol, a
 * point's cells are A, B, and A with each parameter in turn taken from B. For Morris, B itself is
 * left out, which gives the radial design of Campolongo, Saltelli and Cariboni (2011).
 */
export interface Design {
  readonly method: (typeof METHODS)[number];
  readonly points: number;
  readonly ranges: Readonly<Record<string, readonly [low: number, high: number]>>;
}

/** A study as resolved: checked, with its grid expanded and every default filled in. */
export interface Study extends Extras {
  readonly name: string;
  readonly seed: number;
  /** With a precision, the most that a cell may have. */
  readonly replications: number;
  readonly precision?: Target & { readonly min: number; readonly metric?: string };
  /** With a precision, the replications that its unfinished cells had when time ran out. */
  readonly reached?: number;
  readonly confidence: number;
  readonly solver: SolverName;
  readonly offline: "lp" | "integer";
  readonly plugins?: readonly PluginManifest[];
  /** It is present if the cells are those of a sensitivity design. */
  readonly design?: Design;
  readonly axes: readonly string[];
  /** Groups of axes that move together. A study stored before format 6 did not record them. */
  readonly zip?: readonly (readonly string[])[];
  /** How many cells `exclude` dropped, if any. */
  readonly excluded?: number;
  /** A study has either a model, or scenarios with a model each. */
  readonly model?: StudyModel;
  readonly scenarios?: readonly Scenario[];
  readonly metrics?: readonly ListedMetric[];
  /** The metrics of which more is better, besides the built-in ones. */
  readonly maximize?: readonly string[];
  /** It is present if a policy is tuned. */
  readonly tuning?: { readonly replications: number; readonly metric?: string };
  readonly cells: readonly Cell[];
}

type WithModels = Pick<Study, "model" | "scenarios">;

export function listModels({ model, scenarios = [] }: WithModels): StudyModel[] {
  return model ? [model] : scenarios.map((scenario) => scenario.model);
}

/** A study without scenarios counts as one scenario that has no numbers. */
export function findScenario(
  { model, scenarios }: WithModels,
  { params }: Pick<Cell, "params">,
): Omit<Scenario, "name"> {
  if (model) return { numbers: {}, model };
  return scenarios?.find(({ name }) => name === params[SCENARIO]) as Scenario;
}

export function modelOf(study: WithModels, cell: Omit<Cell, "policies">): Model {
  const { params, capacity } = cell;
  const { numbers, model } = findScenario(study, cell);
  const { orders, sample, arrivals, overspend, instance } = model;
  const values: Record<string, number> = {};
  for (const name of model.axes) {
    values[name] = Object.hasOwn(numbers, name) ? numbers[name] : Number(params[name]);
  }
  return { n: params.n, capacity, values, orders, sample, arrivals, overspend, instance };
}

/** Changes the rule of each model that comes from a file. */
export function withDataRules(study: Study, change: (rule: DataPath) => DataPath): Study {
  const changed = (model: StudyModel): StudyModel => {
    const rule = dataRuleOf(model);
    return rule ? { ...model, orders: change(rule) } : model;
  };
  if (study.model) return { ...study, model: changed(study.model) };
  const scenarios = study.scenarios?.map((one) => ({ ...one, model: changed(one.model) }));
  return { ...study, scenarios };
}

/** Writes a cell in the form that `replay --cell` takes. */
export function describeCell(params: Params): string {
  return Object.entries(params)
    .map(([name, value]) => `${name}=${value}`)
    .join(",");
}
