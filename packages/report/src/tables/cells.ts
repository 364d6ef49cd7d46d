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
