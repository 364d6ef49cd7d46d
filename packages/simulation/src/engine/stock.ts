import { AMOUNT_TOLERANCE, RunningSums } from "@regretlab/lp";

/** The stock left, kept so that rounding decides nothing: three orders of 0.1 fit into 0.3. */
export class Stock {
  /** Policies see this. It is never negative, and it is exactly 0 within the tolerance of 0. */
  readonly left: Float64Array;
  /** The same, but negative where more than the capacity has been used. */
  readonly net: Float64Array;
  /** This is not cut off at 0, so that overdrafts within the tolerance cannot add up beyond it. */
  private readonly balance: RunningSums;
  private readonly scale: Float64Array;

  constructor(capacity: Float64Array, mayOverspend = false) {
    this.left = capacity.slice();
    this.net = mayOverspend ? capacity.slice() : this.left;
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

  /** Takes the consumption, which must fit unless the stock may be overspent. */
  take(consumption: Float64Array): void {
    const { balance, scale, left } = this;
    balance.addAll(consumption, 0, -1);
    for (let i = 0; i < left.length; i++) {
      scale[i] = Math.max(scale[i], Math.abs(consumption[i]));
      const amount = balance.get(i);
      left[i] = amount < AMOUNT_TOLERANCE * scale[i] ? 0 : amount;
    }
    if (this.net !== left) this.updateNet();
  }

  private updateNet(): void {
    const { balance, scale, left, net } = this;
    for (let i = 0; i < net.length; i++) {
      const amount = balance.get(i);
      net[i] = amount < -AMOUNT_TOLERANCE * scale[i] ? amount : left[i];
    }
  }

  /** The share of its capacity that a resource has left, averaged over those that had any. */
  measureLeftover(capacity: Float64Array): number {
    let [sum, count] = [0, 0];
    for (let i = 0; i < capacity.length; i++) {
      if (capacity[i] === 0) continue;
      sum += this.left[i] / capacity[i];
      count++;
    }
    return count && sum / count;
  }

  /** The Euclidean norm of what has been used beyond the capacity. */
  measureViolation(): number {
    const { net } = this;
    let [largest, squares] = [0, 0];
    for (let i = 0; i < net.length; i++) largest = Math.max(largest, -net[i]);
    for (let i = 0; i < net.length; i++) {
      if (net[i] < 0) squares += (net[i] / largest) * (net[i] / largest);
    }
    return largest * Math.sqrt(squares);
  }
}
