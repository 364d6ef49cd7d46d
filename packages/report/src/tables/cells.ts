import { type Rounding, roundingFloor } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";
import type { Table } from "./table.ts";

/** The digits of a smaller p-value rest on tails that are not known. */
export function pValueText(p: number | null): string | null {
  if (p === null) return null;
  return p < 0.0001 ? "<0.0001" : p.toFixed(4);
}

export const PARTS = ["mean", "se", "low", "high"] as const;

/** CSV has no booleans. */
export function flagText(flag: boolean | null | undefined): string | null {
  return flag === null || flag === undefined ? null : String(flag);
}

/** Such as "0.412 (0.013)". One replication has no error to show. */
export function meanWithError({ mean, se }: Estimate, round: Rounding): string | null {
  if (mean === null || se === null) return round(se, mean);
  const error = se <= roundingFloor(mean) ? 0 : se;
  return `${round(error, mean)} (${round(error, error)})`;
}

/** A table of another metric than the regret names it in a column, which survives every format. */
export function withMetricColumn(table: Table, metric = "regret"): Table {
  if (metric === "regret") return table;
  const at = table[0].indexOf("policy") + 1;
  return table.map((row, k) => row.toSpliced(at, 0, k === 0 ? "metric" : metric));
}
