/** What the numbers say of one assumption. */
export interface Verdict {
  readonly holds: boolean;
  readonly evidence: string;
}

export const fails = (evidence: string): Verdict => ({ holds: false, evidence });

/** Rounds a number for a sentence of evidence. */
export function formatNumber(value: number): string {
  return String(Math.abs(value) < 1e-7 ? 0 : Number(value.toPrecision(3)));
}
