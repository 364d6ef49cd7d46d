import { FORM_NAMES } from "@regretlab/analysis";
import type { Growth, GrowthRow } from "@regretlab/api";
import { intervalText, percent, type Rounding } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";
import { describeCell } from "@regretlab/study";
import { flagText, PARTS, pValueText, withMetricColumn } from "./cells.ts";
import type { Table, Value } from "./table.ts";

/** Every number in full, for CSV: a row for each form, with the exponent and the conclusion repeated. */
export function fullGrowth({ results, metric }: Growth): Table {
  const columns = (name: string): string[] => PARTS.map((part) => `${name}_${part}`);
  const parts = (estimate: Estimate): Value[] => PARTS.map((part) => estimate[part]);
  const header = [
    ...[...Object.keys(results[0].params), "policy", "form"],
    ...[...columns("slope"), ...columns("intercept"), "p_value", "rejected"],
    ...[...columns("exponent"), "power_law_p_value", "conclusion", "conclusion_forms"],
  ];
  const rows = results.flatMap(({ params, policy, fits, exponent, powerLaw, conclusion }) =>
    fits.map(({ form, slope, intercept, pValue, rejected }) => [
      ...[...Object.values(params), policy, form],
      ...[...parts(slope), ...parts(intercept), pValue, flagText(rejected)],
      ...[...parts(exponent), powerLaw.pValue, conclusion.outcome, conclusion.forms.join(" ")],
    ]),
  );
  return withMetricColumn([header, ...rows], metric);
}

/** Rounded for reading. The exponent is the slope of the last fit, on two logarithmic scales. */
export function readableGrowth({ results, confidence, metric }: Growth, round: Rounding): Table {
  const interval = `${percent(confidence)} interval`;
  const shown = (one: Estimate): Value[] => [round(one.se, one.mean), intervalText(one, round)];
  const test = (
    { pValue, rejected }: Omit<GrowthRow["powerLaw"], "halves">,
    no: string,
  ): Value[] => [pValueText(pValue), rejected === null ? null : (rejected && no) || "not rejected"];
  const header = [
    ...[...Object.keys(results[0].params), "policy", "form"],
    ...["slope", interval, "intercept", interval, "lack-of-fit p", "verdict"],
  ];
  const rows = results.flatMap(({ params, policy, fits, exponent, powerLaw }) =>
    [
      ...fits.map((fit) => [
        FORM_NAMES[fit.form],
        ...[...shown(fit.slope), ...shown(fit.intercept), ...test(fit, "rejected")],
      ]),
      ["exponent", ...shown(exponent), null, null, ...test(powerLaw, "changes with n")],
    ].map((values) => [...Object.values(params), policy, ...values]),
  );
  return withMetricColumn([header, ...rows], metric);
}

/** The means that the fits are of. */
export function readableHorizons(
  { results, confidence, metric = "regret" }: Growth,
  round: Rounding,
): Table {
  const header = [
    ...[...Object.keys(results[0].params), "policy", "n", "replications"],
    ...["mean", "se", `${percent(confidence)} interval`],
  ];
  const rows = results.flatMap(({ params, policy, horizons }) =>
    horizons.map(({ n, replications, regret, metrics }) => {
      const one = metrics?.[metric] ?? regret;
      return [
        ...[...Object.values(params), policy, n, replications],
        ...[round(one.se, one.mean), round(one.se, one.se), intervalText(one, round)],
      ];
    }),
  );
  return withMetricColumn([header, ...rows], metric);
}

/** A sentence about a row, with the policy and the setting before it. */
export function aboutRow({ params, policy }: GrowthRow, sentence: string): string {
  return `${[describeCell(params), policy].filter(Boolean).join(", ")}: ${sentence}`;
}
