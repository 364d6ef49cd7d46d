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
  signOfMeans,
} from "@regretlab/stats";

export const FORM_NAMES: Readonly<Record<Form, string>> = {
  log: "log n",
  log2: "log² n",
  sqrt: "√n",
  linear: "n",
  bounded: "bounded",
};

const named = (forms: readonly Form[], metric: string): string =>
  listed(forms.map((form) => (form === "bounded" ? `bounded ${metric}` : FORM_NAMES[form])));

/** The conclusion in sentences. `usable` are the horizons that could be used. */
export function describeGrowth(
  fit: GrowthFit,
  conclusion: Conclusion,
  usable: readonly RegretAtHorizon[],
  metric: string,
): string {
  if (conclusion.outcome === "too few") {
    return (
      `Too few horizons: a fit needs ${FEWEST_HORIZONS} with two or more replications each, ` +
      `and this has ${usable.length}.`
    );
  }
  if (conclusion.outcome === "no regret")
    return `There is no ${metric} at any horizon, and so no exponent.`;
  const sign = signOfMeans(usable);
  const forms = describeForms(fit, conclusion, sign < 0 ? `|${metric}|` : metric);
  if (sign === 0) return `${forms} The means have both signs, so there is no exponent.`;
  const start = sign < 0 ? `The means are negative, so this is the growth of |${metric}|. ` : "";
  return `${start}${forms} ${describeExponent(fit, metric)}`;
}

function describeForms(
  { fits }: GrowthFit,
  { outcome, forms }: Conclusion,
  metric: string,
): string {
  if (outcome === "falls")
    return `${metric === "regret" ? "Regret" : `The mean of ${metric}`} falls as n grows.`;
  if (outcome === "no growth") return `The data show no growth: ${metric} may be bounded.`;
  if (forms.length === 0) {
    return "No form is singled out: the horizons are too short to tell, or the growth has another form.";
  }
  const rejected = fits.filter((fit) => fit.rejected && fit.form !== "bounded");
  const start = `The data reject ${
    named(
      rejected.map(({ form }) => form),
      metric,
    ) || "no form of growth"
  }`;
  if (outcome === "fits") return `${start}; only ${named(forms, metric)} fits.`;
  if (outcome === "closest")
    return `The data reject every form; ${named(forms, metric)} comes closest.`;
  const [first, ...others] = forms;
  const rest =
    others.length === 1
      ? `${named([first], metric)} from ${named(others, metric)}`
      : `${named(forms, metric)} apart`;
  const why =
    outcome === "too short" ? " The horizons are too short to tell with these replications." : "";
  return `${start}, and cannot tell ${rest}.${why}`;
}

/** The conclusion in a few words, for a legend. */
export function conclusionLabel({ outcome, forms }: Conclusion, metric = "regret"): string {
  const names = forms.map((form) => FORM_NAMES[form]).join(" or ");
  return {
    "too few": "no fit",
    "no regret": `no ${metric}`,
    falls: "falls",
    "no growth": "no growth shown",
    "too short": "horizons too short to tell",
    "cannot tell": names,
    fits: names,
    closest: `none fits (${names} is closest)`,
  }[outcome];
}

function describeExponent({ exponent, powerLaw }: GrowthFit, metric: string): string {
  if (exponent.mean === null) return `Too few horizons have any ${metric} to give an exponent.`;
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
  metric: string,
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
      where(({ leftOut }) => leftOut !== undefined),
      `results in which ${metric} was not recorded or has no value are left out`,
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
      `the ${metric} is 0, which has no logarithm, so the exponent goes without`,
    ),
    ...at(
      usable.filter((one) => !hasSpread(one)),
      usable.some(hasSpread)
        ? `the ${metric} never varies, so its weight is from the least spread of the other horizons`
        : `the ${metric} never varies, so a form must fit to within rounding`,
    ),
    ...at(
      where(({ warning }) => warning === "few" || warning === "skewed"),
      "the replications are few or too skewed, so a true form may be rejected too often",
    ),
  ];
}
