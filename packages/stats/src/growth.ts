// Fits regret against n: each candidate rate by weighted least squares, and a power law in logs.
import { type Estimate, NO_ESTIMATE } from "./estimate.ts";
import { fitLine, type Line, type Point } from "./least-squares.ts";

/** Two horizons lie on a line of any form. */
export const FEWEST_HORIZONS = 3;

/** Each form is intercept + slope × shape. */
export const SHAPES = {
  log: (n: number): number => Math.log(n),
  log2: (n: number): number => Math.log(n) * Math.log(n),
  sqrt: (n: number): number => Math.sqrt(n),
  linear: (n: number): number => n,
  // This shape rises, as the others do, and the intercept is its limit.
  bounded: (n: number): number => -1 / n,
};

export type Form = keyof typeof SHAPES;
export const FORMS = Object.keys(SHAPES) as readonly Form[];

/** The mean regret at one horizon, over two or more replications. */
export interface RegretAtHorizon {
  readonly n: number;
  readonly mean: number;
  readonly se: number;
  readonly count: number;
  /** A regret so small that it counts as none. */
  readonly rounding: number;
}

interface PowerLaw extends Pick<Line, "pValue" | "rejected"> {
  /** The exponent over the shorter horizons and over the longer ones. */
  readonly halves: readonly { from: number; to: number; exponent: Estimate }[];
}

export interface GrowthFit {
  readonly fits: readonly ({ readonly form: Form } & Line)[];
  readonly exponent: Estimate;
  readonly powerLaw: PowerLaw;
}

const ZERO: Estimate = { mean: 0, se: 0, low: 0, high: 0 };
const NO_LINE: Line = {
  slope: NO_ESTIMATE,
  intercept: NO_ESTIMATE,
  misfit: null,
  pValue: null,
  rejected: null,
};
const ZERO_LINE: Line = { slope: ZERO, intercept: ZERO, misfit: 0, pValue: 1, rejected: false };

export const hasRegret = ({ mean, rounding }: RegretAtHorizon): boolean =>
  Math.abs(mean) > rounding;

/** The sign of the means that are more than rounding: 0 if they have both, 1 if there are none. */
export function signOfMeans(horizons: readonly RegretAtHorizon[]): 1 | -1 | 0 {
  const means = horizons.filter(hasRegret).map(({ mean }) => mean);
  if (means.every((mean) => mean > 0)) return 1;
  return means.every((mean) => mean < 0) ? -1 : 0;
}

export const hasSpread = ({ se, count, rounding }: RegretAtHorizon): boolean =>
  se * Math.sqrt(count) > rounding;

/**
 * Fits each form, and a power of n, to horizons in rising order. Too few give nulls. The power is
 * that of the means' magnitude, and means of both signs have none.
 */
export function fitGrowth(horizons: readonly RegretAtHorizon[], confidence: number): GrowthFit {
  if (horizons.length < FEWEST_HORIZONS || !horizons.some(hasRegret)) {
    const line = horizons.length < FEWEST_HORIZONS ? NO_LINE : ZERO_LINE;
    return { fits: FORMS.map((form) => ({ form, ...line })), ...fitPower([], confidence) };
  }
  const weighed = imputeErrors(horizons);
  const fits = FORMS.map((form) => {
    const points = weighed.map(
      ({ n, mean, se, count }): Point => ({ x: SHAPES[form](n), y: mean, se, freedom: count - 1 }),
    );
    return { form, ...fitLine(points, confidence) };
  });
  const ofOneSign = signOfMeans(horizons) === 0 ? [] : weighed.filter(hasRegret);
  return { fits, ...fitPower(ofOneSign, confidence) };
}

/**
 * A horizon whose regrets are all equal would get all the weight, though it may only have missed a
 * rare event. It borrows the least spread of the others. If none has any, rounding is the error.
 */
function imputeErrors(horizons: readonly RegretAtHorizon[]): RegretAtHorizon[] {
  const spreads = horizons.filter(hasSpread).map(({ se, count }) => se * Math.sqrt(count));
  const least = spreads.reduce((a, b) => Math.min(a, b), Infinity);
  const rounding = horizons.reduce((most, one) => Math.max(most, one.rounding), 0);
  return horizons.map((one) => {
    if (hasSpread(one)) return one;
    return { ...one, se: spreads.length > 0 ? least / Math.sqrt(one.count) : rounding };
  });
}

function fitPower(
  horizons: readonly RegretAtHorizon[],
  confidence: number,
): Omit<GrowthFit, "fits"> {
  const fit = (part: readonly RegretAtHorizon[]): Line => {
    const points = part.map(({ n, mean, se, count }): Point => {
      const size = Math.abs(mean);
      return { x: Math.log(n), y: Math.log(size), se: se / size, freedom: count - 1 };
    });
    return fitLine(points, confidence);
  };
  const { length } = horizons;
  const { slope, pValue, rejected } = length < 2 ? NO_LINE : fit(horizons);
  const middle = Math.floor(length / 2);
  const parts = length < 3 ? [] : [horizons.slice(0, middle + 1), horizons.slice(middle)];
  const halves = parts.map((part) => ({
    from: part[0].n,
    to: part[part.length - 1].n,
    exponent: fit(part).slope,
  }));
  const powerLaw = { pValue, rejected, halves };
  if (!rejected) return { exponent: slope, powerLaw };
  // The exponent then changes with n, and more replications must not narrow it to a point.
  const all = [slope, ...halves.map(({ exponent }) => exponent)];
  const low = Math.min(...all.map((one) => Number(one.low)));
  const high = Math.max(...all.map((one) => Number(one.high)));
  return { exponent: { ...slope, low, high }, powerLaw };
}
