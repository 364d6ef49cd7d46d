import type { CellTheory } from "@regretlab/api";
import { type Rounding, rounded } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";
import type { Table, Value } from "./table.ts";
import { PARTS_OF_REGRET, regretParts, toError } from "./theory-text.ts";
import { labelWithTuned } from "./tuned.ts";

/** For a paper: each cell's fluid LP, then where each policy's regret arises. */
export function readableTheory(
  axes: readonly string[],
  cells: readonly CellTheory[],
  round: Rounding,
): Table[] {
  const valuesOf = ({ params }: CellTheory): Value[] => axes.map((name) => params[name]);
  const both = (value: number, error: number): string[] => [
    toError(value, error, round),
    rounded(error, 2),
  ];
  const problems: Table = [
    [...axes, "quantity", "value", "se"],
    ...cells.flatMap((cell) => [
      ...cell.price.map((price, i) => [
        ...valuesOf(cell),
        `${cell.isUnique ? "" : "lowest "}price ${i + 1}`,
        ...both(price, cell.priceError[i]),
      ]),
      [...valuesOf(cell), "fluid value", ...both(cell.fluid, cell.fluidError)],
    ]),
  ];
  const withError = ({ mean, se }: Estimate): Value => {
    if (mean === null) return null;
    return se && se > 1e-9 * Math.abs(mean)
      ? `${round(se, mean)} (${round(se, se)})`
      : rounded(mean, 4);
  };
  const rows = cells.flatMap((cell) =>
    cell.policies.map((one) => [
      ...valuesOf(cell),
      labelWithTuned(one.policy, one),
      ...regretParts(one).map(withError),
    ]),
  );
  return rows.length > 0
    ? [problems, [[...axes, "policy", "regret (se)", ...PARTS_OF_REGRET], ...rows]]
    : [problems];
}
