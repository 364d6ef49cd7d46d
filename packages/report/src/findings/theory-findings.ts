import type { TheoryAnalysis } from "@regretlab/analysis";
import { counted, grouped, listed } from "@regretlab/base";
import { describeCell } from "@regretlab/study";
import { toError } from "../tables/theory-text.ts";
import { atText, groupByModel, rangeText, sharedParams } from "./settings.ts";
import { NAMED, placeText } from "./words.ts";

/** The resources whose prices get a range. */
const RESOURCES = 3;

export function theoryFindings(analysis: TheoryAnalysis): string[] {
  const {
    theory: { results },
    study,
  } = analysis;
  if (results.length === 0) return [];
  const onPrice = describePrices(analysis);
  const checked = results.filter(({ assumptions }) => assumptions.findings.length > 0);
  if (checked.length === 0) return [onPrice];
  const failing = checked.filter(({ assumptions }) => !assumptions.hold);
  // Checks overlap, as "3(c, d)" and "3(d)" do, so the sentence names whole assumptions.
  const broken = failing
    .flatMap(({ assumptions }) => assumptions.findings.filter(({ holds }) => !holds))
    .flatMap(({ assumption }) => assumption.match(/\d/g) ?? []);
  const names = [...new Set(broken)].sort();
  const looked = checked.length < study.cells.length ? " that were checked" : "";
  const where = (count: number): string =>
    study.cells.length > 1
      ? ` in ${grouped(count)} of the ${counted(checked.length, "cell")}${looked}`
      : "";
  const onAssumptions =
    failing.length === 0
      ? `The model passes the numerical checks of the paper's assumptions${where(checked.length)}; that is evidence, not proof.`
      : `The model fails ${names.length > 1 ? "checks of Assumptions" : "a check of Assumption"} ${listed(names)}${where(failing.length)}, so the paper's bound may not apply.`;
  return [`${onPrice} ${onAssumptions}`];
}

/** The price at the longest horizon, or its range if the model varies in more than n. */
function describePrices({ theory: { results }, study }: TheoryAnalysis): string {
  const models = groupByModel(study, study.cells);
  const places = new Map(
    models.flatMap((alike) => {
      const place = sharedParams(alike);
      return alike.map(({ params }) => [describeCell(params), place]);
    }),
  );
  const shown = results.map((one) => ({
    ...one,
    params: places.get(describeCell(one.params)) ?? one.params,
  }));
  const lowest = shown.every(({ isUnique }) => isUnique) ? "" : "lowest ";
  const horizons = new Set(study.cells.map(({ params }) => params.n));
  const scenarios = new Set(study.scenarios && study.cells.map(({ params }) => params.scenario));
  if (models.length === horizons.size && scenarios.size < 2) {
    const { params, price, priceError, isUnique } = shown.reduce((a, b) =>
      b.params.n > a.params.n ? b : a,
    );
    const prices = price.slice(0, NAMED).map((one, i) => toError(one, priceError[i]));
    const list =
      price.length > 1 ? `(${prices.join(", ")}${price.length > NAMED ? ", …" : ""})` : prices[0];
    return `At ${placeText(params)}, the ${isUnique ? "" : "lowest "}population price is estimated at ${list}.`;
  }
  const m = Math.max(...shown.map(({ price }) => price.length));
  const ranges = Array.from({ length: Math.min(m, RESOURCES) }, (_, i) => {
    const range = rangeText(
      shown.filter(({ price }) => i < price.length),
      ({ price }) => price[i],
      ({ params, price, priceError }) => toError(price[i], priceError[i]) + atText(params),
    );
    return m > 1 ? `${range} for resource ${i + 1}` : range;
  });
  if (m > RESOURCES) ranges.push(`the table has ${counted(m - RESOURCES, "other resource")}`);
  const of = shown.length < study.cells.length ? ` of the ${grouped(study.cells.length)}` : "";
  const cells = of ? `${grouped(shown.length)}${of} cells` : counted(shown.length, "cell");
  return `Over ${cells}, the estimate of the ${lowest}population price is ${ranges.join("; ")}.`;
}
