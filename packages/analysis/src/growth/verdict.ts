import type { GrowthRow } from "@regretlab/api";
import { grouped, intervalText, listed, roundedTo } from "@regretlab/base";
import {
  type Conclusion,
  FEWEST_HORIZONS,
  type Form,
  type GrowthFit,
  hasRegret,
  hasSpread,
  type RegretAtHorizon,
} from "@regretlab/stats";

export const FORM_NAMES: Readonly<Record<Form, string>> = {
  log: "log n",
  log2: "log² n",
  sqrt: "√n",
  linear: "n",
  bounded: "bounded",
};

const named = (forms: readonly Form[]): string =>
  listed(forms.map((form) => (form === "bounded" ? "bounded regret" : FORM_NAMES[form])));

/** The conclusion in sentences. `horizons` counts those that could be used. */
export function describeGrowth(fit: GrowthFit, conclusion: Conclusion, horizons: number): string {
  if (conclusion.outcome === "too few") {
    return (
      `Too few horizons: a fit needs ${FEWEST_HORIZONS} with two or more replications each, ` +
      `and this has ${horizons}.`
    );
  }
  if (conclusion.outcome === "no regret")
    return "There is no regret at any horizon, and so no exponent.";
  return `${describeForms(fit, conclusion)} ${describeExponent(fit)}`;
}

function describeForms({ fits }: GrowthFit, { outcome, forms }: Conclusion): string {
  if (outcome === "falls") return "Regret falls as n grows.";
  if (outcome === "no growth") return "The data show no growth: regret may be bounded.";
  if (forms.length === 0) {
    return "No form is singled out: the horizons are too short to tell, or the growth has another form.";
  }
  const rejected = fits.filter((fit) => fit.rejected && fit.form !== "bounded");
  const start = `The data reject ${named(rejected.map(({ form }) => form)) || "no form of growth"}`;
  if (outcome === "fits") return `${start}; only ${named(forms)} fits.`;
  if (outcome === "closest") return `The data reject every form; ${named(forms)} comes closest.`;
  const [first, ...others] = forms;
  const rest =
    others.length === 1 ? `${named([first])} from ${named(others)}` : `${named(forms)} apart`;
  const why =
    outcome === "too short" ? " The horizons are too short to tell with these replications." : "";
  return `${start}, and cannot tell ${rest}.${why}`;
}

/** The conclusion in a few words, for a legend. */
export function conclusionLabel({ outcome, forms }: Conclusion): string {
  const names = forms.map((form) => FORM_NAMES[form]).join(" or ");
  return {
    "too few": "no fit",
    "no regret": "no regret",
    falls: "falls",
    "no growth": "no growth shown",
    "too short": "horizons too short to tell",
    "cannot tell": names,
    fits: names,
    closest: `none fits (${names} is closest)`,
  }[outcome];
}

function describeExponent({ exponent, powerLaw }: GrowthFit): string {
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

type Counted = GrowthRow["horizons"][number];

/** What a reader must know before trusting one policy's fits. */
export function listCaveats(
  horizons: readonly Counted[],
  usable: readonly RegretAtHorizon[],
): string[] {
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
