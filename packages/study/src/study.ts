import type { SolverName } from "@regretlab/lp";
import type { Model, PathFormulas } from "@regretlab/simulation";
import type { LabelledPolicy } from "./policies.ts";

// Stores keep these three as JSON, so a change to them is a change of the store's format.

export interface CellPolicy extends LabelledPolicy {
  /** The hash of all that determines its results in this cell. */
  readonly key: string;
}

export interface Cell {
  /** The value of each axis. */
  readonly params: Readonly<Record<string, number>>;
  readonly capacity: readonly number[];
  readonly policies: readonly CellPolicy[];
}

/** A study as resolved: checked, with its grid expanded and every default filled in. */
export interface Study {
  readonly name: string;
  readonly seed: number;
  readonly replications: number;
  readonly confidence: number;
  readonly solver: SolverName;
  readonly offline: "lp";
  readonly axes: readonly string[];
  readonly model: {
    /** The axes that its draws depend on, apart from n and m. */
    readonly axes: readonly string[];
    readonly orders: PathFormulas;
    readonly sample?: PathFormulas;
  };
  readonly cells: readonly Cell[];
}

export function modelOf(
  { model: { axes, orders, sample } }: Pick<Study, "model">,
  { params, capacity }: Omit<Cell, "policies">,
): Model {
  const values = Object.fromEntries(axes.map((name) => [name, params[name]]));
  return { n: params.n, capacity, values, orders, sample };
}

/** A cell as `replay --cell` takes it. */
export function describeCell(params: Cell["params"]): string {
  return Object.entries(params)
    .map(([name, value]) => `${name}=${value}`)
    .join(",");
}
