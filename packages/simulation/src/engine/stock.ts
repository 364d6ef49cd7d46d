import { AMOUNT_TOLERANCE, RunningSums } from "@regretlab/lp";

/** The stock left, kept so that rounding decides nothing: three orders of 0.1 fit into 0.3. */
export class Stock {
  /** Policies see this. It is never negative, and it is exactly 0 within the tolerance of 0. */
  readonly left: Float64Array;
  /** This is not cut off at 0, so that overdrafts within the tolerance cannot add up beyond it. */
  private readonly balance: RunningSums;
  private readonly scale: Float64Array;

  constructor(capacity: Float64Array) {
    this.left = capacity.slice();
    this.scale = capacity.slice();
    this.balance = new RunningSums(capacity.length);
    this.balance.addAll(capacity, 0, 1);
  }

  fits(consumption: Float64Array): boolean {
    const { balance, scale } = this;
    for (let i = 0; i < scale.length; i++) {
      const tolerance = AMOUNT_TOLERANCE * Math.max(scale[i], consumption[i]);
      if (consumption[i] > 0 && balance.leftOf(consumption[i], i) > tolerance) return false;
    }
    return true;
  }

  /** Takes the consumption if it fits, and says whether it did. */
  take(consumption: Float64Array): boolean {
    if (!this.fits(consumption)) return false;
    const { balance, scale, left } = this;
    balance.addAll(consumption, 0, -1);
    for (let i = 0; i < left.length; i++) {
      scale[i] = Math.max(scale[i], Math.abs(consumption[i]));
      const amount = balance.get(i);
      left[i] = amount < AMOUNT_TOLERANCE * scale[i] ? 0 : amount;
    }
    return true;
  }
}
