import type { TheoryAnalysis } from "@regretlab/analysis";
import { counted, grouped, listed } from "@regretlab/base";
import { toError } from "../tables/theory-text.ts";
import { NAMED, placeText } from "./words.ts";

export function theoryFindings({ theory: { results }, study }: TheoryAnalysis): string[] {
  if (results.length === 0) return [];
  const { params, price, priceError, isUnique } = results[results.length - 1];
  const prices = price.slice(0, NAMED).map((one, i) => toError(one, priceError[i]));
  const list =
    price.length > 1 ? `(${prices.join(", ")}${price.length > NAMED ? ", …" : ""})` : prices[0];
  const onPrice = `At ${placeText(params)}, the ${isUnique ? "" : "lowest "}population price is estimated at ${list}.`;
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
