import type { EstimateRow } from "@regretlab/analysis";
import type { Growth, GrowthRow, Params } from "@regretlab/api";
import { counted, grouped, listed } from "@regretlab/base";
import { describeCell, type Study } from "@regretlab/study";
import { groups } from "d3-array";
import { growthLabel, hasNegativeMean, isOfMagnitude } from "../metric-words.ts";
import { atText, type Best, choiceText, filterParams, pickBest, rangeText } from "./settings.ts";
import { estimateText, scenariosText, someOf } from "./words.ts";

/** The policies whose exponents are given, after the first. */
const OTHERS = 3;

type Fitted = Best & { readonly fit: GrowthRow };

/** The first policy's verdict and the others' exponents, each with its best options. */
export function describeGrowth(
  study: Study,
  rows: readonly EstimateRow[],
  growth: Growth,
): string | undefined {
  const { metric = "regret" } = growth;
  const fitted = pickFits(study, rows, growth);
  if (fitted.length === 0) return undefined;
  const policies = groups(fitted, ({ row }) => row.policy).slice(0, 1 + OTHERS);
  const along = growth.zipped.length > 0 ? `, with ${listed(growth.zipped)} moving along` : "";
  const isOneSetting =
    new Set(fitted.map(({ params }) => describeCell(params))).size === 1 &&
    policies.every(([, all]) => all.length === 1);
  const isWarned = fitted.some(({ fit }) =>
    fit.horizons.some(({ warning }) => warning === "few" || warning === "skewed"),
  );
  const [[policy, own]] = policies;
  const exponents = policies.slice(isOneSetting ? 1 : 0).flatMap(([name, all]) => {
    const known = all.filter(({ fit }) => fit.exponent.mean !== null);
    const text = (one: Fitted): string =>
      estimateText(one.fit.exponent) +
      (isOneSetting ? ` for ${name}` : atText(one.params)) +
      choiceText(one) +
      (one.fit.powerLaw.rejected ? " (changing with n)" : "");
    if (known.length === 0) return [];
    const range = rangeText(known, ({ fit }) => fit.exponent.mean, text);
    return isOneSetting ? range : `${range} for ${name}`;
  });
  return [
    `The growth of ${policy}'s ${metric}${isOneSetting ? describeOne(own[0], along) : describeMany(own, along, metric)}`,
    exponents.length > 0 &&
      `The exponent of n is ${isOneSetting ? listed(exponents) : exponents.join("; ")}.`,
    exponents.length > 0 &&
      fitted.some(({ fit }) => isOfMagnitude(fit, metric)) &&
      "Where the means are negative, an exponent is that of their magnitude.",
    exponents.length > 0 &&
      fitted.some(({ fit }) => fit.exponent.mean === null && hasNegativeMean(fit, metric)) &&
      "Means of both signs have no exponent, and are left out.",
    own.some(({ fit }) => fit.conclusion.outcome === "fits") && "A form that fits is not proved.",
    isWarned && "The replications are few or skewed, so these tests may reject too often.",
  ]
    .filter(Boolean)
    .join(" ");
}

const usedHorizons = ({ horizons }: GrowthRow): number[] =>
  horizons.flatMap(({ n, replications }) => (replications > 1 ? n : []));

/** Of the series that differ only in a policy's options, the best at its longest horizon. */
function pickFits(study: Study, rows: readonly EstimateRow[], growth: Growth): Fitted[] {
  const { results, metric = "regret" } = growth;
  const fixed = (params: Params): Params =>
    filterParams(params, (name) => name in results[0].params);
  const keyOf = ({ policy, params }: EstimateRow | GrowthRow, n?: number): string =>
    `${n} ${Object.keys(results[0].params).map((name) => params[name])} ${policy}`;
  const fitted = results.filter(({ fits }) => fits[0].pValue !== null);
  const fitAt = new Map(fitted.map((fit) => [keyOf(fit, usedHorizons(fit).at(-1)), fit]));
  const ends = rows.filter((row) => fitAt.has(keyOf(row, row.params.n)));
  return pickBest(study, ends, metric).flatMap(({ row, params, choice }) => {
    const fit = fitAt.get(keyOf(row, row.params.n));
    return fit ? { row, fit, params: fixed(params), choice } : [];
  });
}

function describeOne(one: Fitted, along: string): string {
  const { verdict } = one.fit;
  const used = usedHorizons(one.fit).map(grouped);
  const span = ` from n\u00A0=\u00A0${used[0]} to ${used.at(-1)}`;
  return `${atText(one.params)}${choiceText(one)}${span}${along}: ${verdict[0].toLowerCase()}${verdict.slice(1)}`;
}

function describeMany(own: readonly Fitted[], along: string, metric: string): string {
  const counts = groups(own, ({ fit }) => growthLabel(fit, metric))
    .sort((a, b) => b[1].length - a[1].length)
    .map(([label, some]) => `“${label}” in ${grouped(some.length)}${scenariosText(some)}`);
  return ` was fitted in ${counted(own.length, "setting")}${along}: the verdict is ${someOf(counts)}.`;
}
