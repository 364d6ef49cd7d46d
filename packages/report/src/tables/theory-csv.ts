import type { CellTheory } from "@regretlab/api";
import type { Estimate } from "@regretlab/stats";
import { PARTS } from "./cells.ts";
import type { Table, Value } from "./table.ts";
import { listTunedOptions, tunedHeader, tunedValues } from "./tuned.ts";

type Line = [quantity: string, j: number | null, resource: number | null, value: Partial<Estimate>];

/** Every number on a row of its own, for CSV. */
export function fullTheory(axes: readonly string[], cells: readonly CellTheory[]): Table {
  const options = listTunedOptions(cells.flatMap(({ policies }) => policies));
  const header = [
    ...axes,
    "policy",
    "quantity",
    "j",
    "resource",
    ...PARTS,
    ...tunedHeader(options),
  ];
  const rows = cells.flatMap((cell) => {
    const rowsOf = (one: CellTheory["policies"][number] | null, lines: Line[]): Value[][] =>
      lines.map(([quantity, j, resource, { mean = null, se = null, low = null, high = null }]) => [
        ...axes.map((name) => cell.params[name]),
        ...[one?.policy ?? null, quantity, j, resource, mean, se, low, high],
        ...tunedValues(options, one ?? {}),
      ]);
    const own = cell.policies.flatMap((policy) => rowsOf(policy, policyLines(policy)));
    return [...rowsOf(null, problemLines(cell)), ...own];
  });
  return [header, ...rows];
}

function each(quantity: string, j: number | null, values: readonly Partial<Estimate>[]): Line[] {
  return values.map((value, i) => [quantity, j, i + 1, value]);
}

function problemLines(cell: CellTheory): Line[] {
  const withErrors = (means: readonly number[], errors: readonly number[]): Partial<Estimate>[] =>
    means.map((mean, i) => ({ mean, se: errors[i] }));
  return [
    ...each("price", null, withErrors(cell.price, cell.priceError)),
    ["isUnique", null, null, { mean: Number(cell.isUnique) }],
    ["fluid", null, null, { mean: cell.fluid, se: cell.fluidError }],
    ...cell.deltaPath.flatMap(({ j, delta, deltaError }) =>
      each("delta", j, withErrors(delta, deltaError)),
    ),
    ...cell.pathPrices.flatMap(({ j, price, priceError }) =>
      each("pathPrice", j, withErrors(price, priceError)),
    ),
  ];
}

function policyLines(policy: CellTheory["policies"][number]): Line[] {
  const parts = ["myopic", "wrongAcceptances", "wrongRejections"] as const;
  const totals = ["regret", ...parts, "lastTerm", "leftOver"] as const;
  return [
    ...totals.map((name): Line => [name, null, null, policy[name]]),
    ...Object.entries(policy.stopping).map(
      ([cause, value]): Line => [`stopping_${cause}`, null, null, value],
    ),
    ...policy.checkpoints.flatMap((one) => [
      ...each("price", one.j, one.price),
      ...(["fromCurrent", "fromInitial", ...parts] as const).map(
        (name): Line => [name, one.j, null, one[name]],
      ),
      ...one.deviation.flatMap(({ share, quantile }) =>
        each(`deviation_${100 * share}`, one.j, quantile),
      ),
    ]),
  ];
}
