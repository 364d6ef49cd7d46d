import { SHARES } from "@regretlab/analysis";
import type { CellTheory, Checkpoint } from "@regretlab/api";
import { percent, rounded, roundedTo } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";
import { describeCell } from "@regretlab/study";
import { printable, toText } from "./table.ts";
import { labelWithTuned } from "./tuned.ts";

const PATH_ROWS = 10;

/** One cell's quantities, for reading. */
export function theoryText(cell: CellTheory, confidence: number): string {
  const title = describeCell(cell.params);
  const sections = [
    `${title}\n${"=".repeat(title.length)}\n`,
    problemText(cell),
    assumptionsText(cell),
    ...(cell.policies.length > 0 ? [summaryText(cell, confidence)] : []),
    ...cell.policies.map(({ policy, checkpoints }) => checkpointsText(policy, checkpoints)),
  ];
  return printable(sections.join("\n"));
}

/** Rounded to its error, but to no more than 6 digits: a tiny error is not worth reading. */
export function toError(value: number, error: number, round = roundedTo): string {
  return error < 1e-5 * Math.abs(value) || error < 1e-12
    ? rounded(value, 6)
    : String(round(error, value));
}

function list(values: readonly number[], errors: readonly number[]): string {
  return values.map((value, i) => toError(value, errors[i])).join(", ");
}

function errorText(errors: readonly number[]): string {
  return `standard error ${errors.length > 1 ? "up to " : ""}${rounded(Math.max(...errors), 2)}`;
}

function problemText(cell: CellTheory): string {
  const { price, priceError, fluid, fluidError, deltaPath, pathPrices } = cell;
  const gaps = pathPrices.flatMap((one) => one.price.map((entry, i) => Math.abs(entry - price[i])));
  const gapErrors = pathPrices.flatMap((one) =>
    one.priceError.map((error, i) => Math.hypot(error, priceError[i])),
  );
  const stride = Math.ceil(deltaPath.length / PATH_ROWS);
  const rows = deltaPath.filter((_, h) => h % stride === 0 || h === deltaPath.length - 1);
  const lines = [
    `Population price p*: ${list(price, priceError)} (${errorText(priceError)})`,
    ...(cell.isUnique
      ? []
      : ["  The price is not unique. This is the lowest of the optimal ones."]),
    `Fluid value: ${toError(fluid, fluidError)} (${errorText([fluidError])})`,
    `Lemma 3(a): along the δ-path the price is within ${rounded(Math.max(...gaps), 2)} of p* (${errorText(gapErrors)})`,
    `δ-path (${errorText(rows.flatMap(({ deltaError }) => deltaError))}):`,
  ];
  const table = toText([
    ["j", ...price.map((_, i) => `δ_${i + 1}`)],
    ...rows.map(({ j, delta }) => [j, ...delta.map((entry) => rounded(entry, 4))]),
  ]);
  return `${lines.join("\n")}\n${table}`;
}

function assumptionsText({ assumptions: { hold, findings } }: CellTheory): string {
  const verdict = hold ? "passes every check" : "does not pass";
  const rows = findings.map(({ holds, assumption, evidence }) => [
    `  ${holds ? "ok" : "FAILS"}`,
    assumption,
    evidence,
  ]);
  return `The paper's assumptions (numerical evidence, not proof): the model ${verdict}.\n${toText(rows)}`;
}

function withInterval({ mean, se, high }: Estimate): string | null {
  if (mean === null || se === null || high === null) return mean === null ? null : rounded(mean, 4);
  if (!(se > 1e-9 * Math.abs(mean))) return rounded(mean, 4);
  return `${roundedTo(high - mean, mean)} ± ${roundedTo(high - mean, high - mean)}`;
}

export const PARTS_OF_REGRET = [
  "wrong acceptances",
  "wrong rejections",
  "left over",
  "myopic bound",
  "n − τ",
];

/** The regret, and then those parts. */
export function regretParts(one: CellTheory["policies"][number]): Estimate[] {
  const { regret, wrongAcceptances, wrongRejections, leftOver, myopic, stopping } = one;
  return [regret, wrongAcceptances, wrongRejections, leftOver, myopic, stopping.either];
}

function summaryText({ policies, radius }: CellTheory, confidence: number): string {
  const table = toText([
    ["policy", "regret", ...PARTS_OF_REGRET],
    ...policies.map((one) => [
      labelWithTuned(one.policy, one),
      ...regretParts(one).map(withInterval),
    ]),
  ]);
  return (
    `Where regret arises, with ${percent(confidence)} intervals. ` +
    `τ is when the stock runs out, or leaves a ball of radius ${rounded(radius, 3)} around the δ-path.\n${table}`
  );
}

function checkpointsText(policy: string, checkpoints: readonly Checkpoint[]): string {
  const shares = SHARES.filter((_, at) => at % 2 === 0);
  const table = toText([
    [
      "j",
      "left",
      "|p − p*(dⱼ)|²",
      "|p − p*|²",
      ...shares.map((share) => `d₁ − δ₁: ${100 * share}%`),
      "myopic so far",
      "wrong so far",
    ],
    ...checkpoints.map((one) => [
      one.j,
      rounded(one.left, 7),
      withInterval(one.fromCurrent),
      withInterval(one.fromInitial),
      ...one.deviation
        .filter(({ share }) => shares.includes(share))
        .map(({ quantile: [{ mean }] }) => mean?.toFixed(4).replace(/^-(?=[0.]+$)/, "") ?? null),
      withInterval(one.myopic),
      rounded(Number(one.wrongAcceptances.mean) + Number(one.wrongRejections.mean), 3),
    ]),
  ]);
  return `${policy}, after j orders:\n${table}`;
}
