// Each function gives no figure where there is nothing to draw, and bounds what it draws.
import type { Store } from "@regretlab/store";
import type { Study } from "@regretlab/study";
import type { Comparison } from "../compare/compare.ts";
import type { Row } from "../estimates.ts";
import type { Sensitivity } from "../sensitivity/sensitivity.ts";
import type { Theory } from "../theory/theory.ts";
import type { Figure } from "./figure.ts";

export type { Figure } from "./figure.ts";
export { regretFigures } from "./regret.ts";
export { FIGURE_CSS, type Look } from "./style.ts";

/** The sorted regrets of one policy in one cell. */
export interface Sample {
  readonly params: Row["params"];
  readonly policy: string;
  readonly regrets: Float64Array;
}

/** One policy's replication. Its steps are read once and thinned, so give them all, in order. */
export interface Replayed {
  readonly policy: string;
  readonly capacity: readonly number[];
  readonly steps: Iterable<{
    readonly j: number;
    readonly reward: number;
    readonly price: readonly (number | null)[];
    readonly wanted: boolean;
    readonly accepted: boolean;
    readonly stock: readonly number[];
  }>;
}

// The signatures of the plots that follow.
export const heatFigures = (_study: Study, _rows: readonly Row[]): Figure[] => [];
export const differenceFigures = (_study: Study, _comparison: Comparison): Figure[] => [];
/** Reads a bounded number of results, from the few cells that are drawn. */
export const samplesOf = async (_study: Study, _store: Store): Promise<Sample[]> => [];
/** The rows give the quantiles' plot; the samples, if given, add the distribution functions. */
export const distributionFigures = (
  _study: Study,
  _rows: readonly Row[],
  _samples: readonly Sample[] = [],
): Figure[] => [];
export const sensitivityFigures = (_study: Study, _sensitivity: Sensitivity): Figure[] => [];
export const theoryFigures = (_study: Study, _theory: Theory): Figure[] => [];
export const replayFigures = (_study: Study, _replayed: Replayed): Figure[] => [];
