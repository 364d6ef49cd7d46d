import type { SolverName } from "@regretlab/lp";
import {
  type DataPath,
  dataRuleOf,
  type Extras,
  type Model,
  type PathRule,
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
}

export interface Cell {
  /** The value of each axis. */
  readonly params: Readonly<Record<string, number>>;
  readonly capacity: readonly number[];
  readonly policies: readonly CellPolicy[];
  /** In a study of the theory, the key of the fluid LP. */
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
  readonly precision?: Target & { readonly min: number };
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
  readonly model: {
    /** The axes that its draws depend on, apart from n and m. */
    readonly axes: readonly string[];
    readonly orders: PathRule;
    readonly sample?: PathRule;
    readonly arrivals?: string;
    /** What its file held, apart from the numbers, which are in `orders`. */
    readonly file?: ModelFile;
  };
  readonly cells: readonly Cell[];
}

export function modelOf(
  { model: { axes, orders, sample, arrivals } }: Pick<Study, "model">,
  { params, capacity }: Omit<Cell, "policies">,
): Model {
  const values: Record<string, number> = {};
  for (const name of axes) values[name] = params[name];
  return { n: params.n, capacity, values, orders, sample, arrivals };
}

export function withDataRule(study: Study, change: (rule: DataPath) => DataPath): Study {
  const rule = dataRuleOf(study.model);
  return rule ? { ...study, model: { ...study.model, orders: change(rule) } } : study;
}

/** Writes a cell in the form that `replay --cell` takes. */
export function describeCell(params: Cell["params"]): string {
  return Object.entries(params)
    .map(([name, value]) => `${name}=${value}`)
    .join(",");
}
