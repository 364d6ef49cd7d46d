// Every tolerance is relative, so a change of units changes no answer.

/** Amounts of a resource are equal within this share of its scale. */
export const AMOUNT_TOLERANCE = 1e-12;

/** Inside the solver, u and a·p tie within this share of |u| + Σ|aᵢ|pᵢ. */
export const TIE_TOLERANCE = 1e-12;

/** A confirmed price is optimal for rewards that differ by at most this share. */
export const REWARD_TOLERANCE = 1e-11;

/** A proved sign holds by this share of |u| + Σ|aᵢ|pᵢ, well clear of a policy's tie at 1e-9. */
export const CLEARANCE = 1e-7;

/** What is left of a sum, below this share of its terms, is rounding. */
export const CANCELLATION = 1e-11;

/** Keeps true zeros at zero: the lowest price is read from the signs of the basis inverse. */
export function unlessCancelled(sum: number, size: number): number {
  return Math.abs(sum) <= CANCELLATION * size ? 0 : sum;
}
