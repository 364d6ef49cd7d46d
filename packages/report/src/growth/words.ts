import {
  FEWEST_HORIZONS,
  type Form,
  type GrowthFit,
  type Horizon,
  hasRegret,
  hasSpread,
} from "@regretlab/stats";
import { grouped } from "@regretlab/study";
import type { Warning } from "../doubt.ts";
import { roundedTo } from "../text.ts";
import { intervalText, listed } from "../wording.ts";

export const FORM_NAMES: Readonly<Record<Form, string>> = {
  log: "log n",
  log2: "log² n",
  sqrt: "√n",
  linear: "n",
};

type Fits = GrowthFit["fits"];

const named = (fits: Fits): string => listed(fits.map(({ form }) => FORM_NAMES[form]));

/** What the data say of the growth, in sentences. */
export function verdictOn(fit: GrowthFit, usable: readonly Horizon[]): string {
  if (usable.length < FEWEST_HORIZONS) {
    return (
      `Too few horizons: a fit needs ${FEWEST_HORIZONS} with two or more replications each, ` +
      `and this has ${usable.length}.`
    );
  }
  if (!usable.some(hasRegret)) return "There is no regret at any horizon, and so no exponent.";
  return [...onForms(fit.fits), onExponent(fit)].join(" ");
}

function onForms(fits: Fits): string[] {
  const rejected = fits.filter((fit) => fit.rejected);
  const kept = fits.filter((fit) => !fit.rejected);
  if (kept.length === 0) {
    const closest = fits.reduce((a, b) => (Number(b.misfit) < Number(a.misfit) ? b : a));
    const falling = Number(closest.slope.high) < 0 ? ", with a falling slope" : "";
    return [`The data reject ${named(fits)}; ${named([closest])} comes closest${falling}.`];
  }
  const pair = `${named(kept.slice(0, 1))} from ${named(kept.slice(1))}`;
  const rest = kept.length === 2 ? pair : `${named(kept)} apart`;
  const start = `The data reject ${rejected.length > 0 ? named(rejected) : "no form"}`;
  const sentences = [
    kept.length === 1
      ? `${start}; only ${named(kept)} fits.`
      : `${start}, and cannot tell ${rest}.`,
  ];
  // A form also fits regret that does not grow at all.
  if (kept.every(({ slope }) => Number(slope.high) < 0)) sentences.push("Regret falls as n grows.");
  else if (!kept.some(({ slope }) => Number(slope.low) > 0)) {
    sentences.push("They show no growth: regret may be constant.");
  }
  return sentences;
}

function onExponent({ exponent, powerLaw }: GrowthFit): string {
  if (exponent.mean === null) return "Too few horizons have any regret to give an exponent.";
  if (!powerLaw.rejected) {
    return `The exponent is ${roundedTo(exponent.se, exponent.mean)} ${intervalText(exponent, roundedTo)}.`;
  }
  const halves = powerLaw.halves.map(
    ({ from, to, exponent: { mean, se } }) =>
      `${roundedTo(se, mean)} from n = ${grouped(from)} to ${grouped(to)}`,
  );
  return `The exponent is ${roundedTo(exponent.se, exponent.mean)} overall, but changes with n: it is ${listed(halves)}, and its interval spans both.`;
}

interface Counted {
  readonly n: number;
  readonly replications: number;
  readonly failed: number;
  readonly missing: number;
  readonly warning: Warning | null;
}

/** What a reader must know before trusting one policy's fits. */
export function notesOn(horizons: readonly Counted[], usable: readonly Horizon[]): string[] {
  const at = (some: readonly { n: number }[], what: string): string[] =>
    some.length > 0 ? [`At n = ${listed(some.map(({ n }) => grouped(n)))}, ${what}.`] : [];
  const where = (applies: (one: Counted) => boolean): Counted[] => horizons.filter(applies);
  const notes = [
    ...at(
      where(({ missing }) => missing > 0),
      "some results are not computed yet",
    ),
    ...at(
      where(({ failed }) => failed > 0),
      "failed replications are left out, which may bias the fits",
    ),
    ...at(
      where(({ replications }) => replications < 2),
      "there are fewer than two replications, so the fits go without",
    ),
  ];
  if (usable.length < FEWEST_HORIZONS || !usable.some(hasRegret)) return notes;
  return [
    ...notes,
    ...at(
      usable.filter((one) => !hasRegret(one)),
      "the regret is 0, which has no logarithm, so the exponent goes without",
    ),
    ...at(
      usable.filter((one) => !hasSpread(one)),
      usable.some(hasSpread)
        ? "the regret never varies, so its weight is from the least spread of the other horizons"
        : "the regret never varies, so a form must fit to within rounding",
    ),
    ...at(
      where(({ warning }) => warning === "few" || warning === "skewed"),
      "the replications are few or too skewed, so a true form may be rejected too often",
    ),
  ];
}
