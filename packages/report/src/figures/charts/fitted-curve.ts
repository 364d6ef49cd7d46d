import { FORM_NAMES } from "@regretlab/analysis";
import type { GrowthRow } from "@regretlab/api";
import { SHAPES } from "@regretlab/stats";
import { range } from "d3-array";
import { findExtent } from "../drawing/axis.ts";
import type { Point } from "../drawing/line-panel.ts";
import type { Traced } from "./facets.ts";

export type Fit = GrowthRow["fits"][number];

export const FIT_WIDTH = 1.2;
const SEGMENTS = 24;

/** Traces a fitted growth law from the first estimate to the last. */
export function traceFit({ form, intercept, slope }: Fit, estimates: readonly Point[]): Traced {
  const [from, to] = findExtent(estimates.filter(({ mean }) => mean !== null).map(({ x }) => x));
  const points = range(SEGMENTS + 1).map((at) => {
    const x = Number((from * Math.exp((at / SEGMENTS) * Math.log(to / from))).toPrecision(8));
    return { x, mean: Number(intercept.mean) + Number(slope.mean) * SHAPES[form](x) };
  });
  const name = form === "bounded" ? "a − b / n" : `a + b ${FORM_NAMES[form]}`;
  return { name, points, width: FIT_WIDTH };
}
