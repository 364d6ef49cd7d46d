import {
  FEWEST_HORIZONS,
  FORMS,
  type Form,
  type GrowthFit,
  hasRegret,
  type RegretAtHorizon,
  SHAPES,
  signOfMeans,
} from "./growth.ts";

export interface Conclusion {
  readonly outcome:
    | "too few"
    | "no regret"
    | "falls"
    | "no growth"
    | "too short"
    | "cannot tell"
    | "fits"
    | "closest";
  /** The one form that is singled out, or several that cannot be told apart, or none. */
  readonly forms: readonly Form[];
}

type Fit = GrowthFit["fits"][number];

/** Two forms are told apart only if one grows this many times as much over the horizons. */
const SEPARATION = 1.7;

/** The exponent that each form tends to, and how far terms of lower order may move it. */
const EXPONENTS = { sqrt: [0.5, 0.05], linear: [1, 0.1], bounded: [0, 0.05] };

const SLOWEST_FIRST: readonly Form[] = ["bounded", ...FORMS.filter((form) => form !== "bounded")];

export function closestFit(fits: readonly Fit[]): Fit | undefined {
  const known = fits.filter(({ misfit, slope }) => misfit !== null && slope.mean !== null);
  return known.toSorted((a, b) => Number(a.misfit) - Number(b.misfit))[0];
}

/**
 * What the fits show. A term of lower order can make the lack-of-fit test reject the true form and
 * pass another, so the test alone never singles one out. Where the means are negative, the
 * conclusion is about their magnitude.
 */
export function concludeGrowth(fit: GrowthFit, horizons: readonly RegretAtHorizon[]): Conclusion {
  if (horizons.length < FEWEST_HORIZONS) return { outcome: "too few", forms: [] };
  const closest = closestFit(fit.fits);
  if (!closest || !horizons.some(hasRegret)) return { outcome: "no regret", forms: [] };
  const kept = fit.fits.filter(({ rejected }) => !rejected);
  const candidates = kept.length > 0 ? kept : [closest];
  const isNegative = signOfMeans(horizons) < 0;
  const isUp = ({ slope }: Fit): boolean => Number(slope.low) > 0;
  const isDown = ({ slope }: Fit): boolean => Number(slope.high) < 0;
  const [grows, shrinks] = isNegative ? [isDown, isUp] : [isUp, isDown];
  // Regret may fall at first and then rise.
  const risesLater = Number(fit.powerLaw.halves.at(-1)?.exponent.low) > 0;
  if (candidates.every(shrinks)) return { outcome: risesLater ? "too short" : "falls", forms: [] };
  // Every form fits regret that does not grow at all.
  const unbounded = kept.filter(({ form }) => form !== "bounded");
  if (unbounded.length > 0 && !unbounded.some(grows)) return { outcome: "no growth", forms: [] };

  const forms = candidates.map(({ form }) => form);
  const standsApart = (form: Form, rivals: readonly Form[]): boolean =>
    rivals.every((rival) => rival === form || separation(form, rival, horizons) >= SEPARATION);
  if (forms.length > 1) {
    const areApart = forms.every((form) => standsApart(form, forms));
    return { outcome: areApart ? "cannot tell" : "too short", forms };
  }
  const [form] = forms;
  // The exponent can confirm a power that the test rejects, but cannot rank the slower forms.
  const hasSupport = kept.length > 0 || form === "sqrt" || form === "linear";
  if (!(hasSupport && standsApart(form, FORMS) && agreesWithExponent(form, fit)))
    return { outcome: "too short", forms: [] };
  return { outcome: kept.length > 0 ? "fits" : "closest", forms };
}

/** How many times as much the faster form grows as the slower, from the first horizon to the last. */
function separation(a: Form, b: Form, horizons: readonly RegretAtHorizon[]): number {
  // Below 3, the logarithm is under 1 and its ratios mean nothing.
  const [from, to] = [horizons[0], horizons[horizons.length - 1]].map(({ n }) => Math.max(3, n));
  const [slower, faster] = SLOWEST_FIRST.filter((form) => form === a || form === b).map((form) =>
    form === "bounded" ? 1 : SHAPES[form](to) / SHAPES[form](from),
  );
  return faster / slower;
}

function agreesWithExponent(form: Form, { exponent, powerLaw }: GrowthFit): boolean {
  const [early, late] = powerLaw.rejected ? powerLaw.halves.map((half) => half.exponent) : [];
  const { mean, low, high } = late ?? exponent;
  if (mean === null) return false;
  if (form === "log" || form === "log2") {
    // A logarithm's exponent falls. While a constant one fits, so does a small power of n.
    return mean < Math.min(early?.mean ?? -Infinity, EXPONENTS.sqrt[0] - EXPONENTS.sqrt[1]);
  }
  const [limit, tolerance] = EXPONENTS[form];
  if (form === "bounded" && mean < limit) return true;
  return Math.abs(mean - limit) <= tolerance || (Number(low) <= limit && limit <= Number(high));
}
