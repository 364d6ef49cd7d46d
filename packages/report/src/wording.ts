import type { Estimate } from "@regretlab/stats";
import { grouped } from "@regretlab/study";
import { type Rounding, rounded } from "./text.ts";

/** "a", "a and b", "a, b and c". */
export function listed(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;
}

export function percent(confidence: number): string {
  return `${rounded(100 * confidence)}%`;
}

export function intervalText(
  { se, low, high }: Omit<Estimate, "mean">,
  round: Rounding,
): string | null {
  return low === null ? null : `[${round(se, low)}, ${round(se, high)}]`;
}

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

/** "a; b; and 3 more". */
export function firstFew(names: readonly string[], most: number): string {
  const more = names.length > most ? [`and ${grouped(names.length - most)} more`] : [];
  return [...names.slice(0, most), ...more].join("; ");
}
