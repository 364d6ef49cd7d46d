import type { Bands } from "./bands.ts";
import type { Basis } from "./basis.ts";
import type { LineSearch } from "./line-search.ts";
import { Metric } from "./metric.ts";
import type { Solution } from "./solution.ts";

/** Steps start when the stock is this many orders per resource out of balance, and end below NEAR. */
const FAR = 5;
const NEAR = 2.5;
const MOST_STEPS = 20;

/**
 * Brings a price that is far from optimal close to it. Seen from afar the dual objective is a bowl
 * shaped like the metric, so a step towards the bowl's bottom does the work of many pivots.
 * It only chooses where the pivots start, and so changes no answer.
 */
export class Newton {
  private readonly basis: Basis;
  private readonly solution: Solution;
  private readonly bands: Bands;
  private readonly search: LineSearch;
  private readonly metric: Metric;
  /** The stock that is lacking; negative where some is left over. */
  private readonly shortage: Float64Array;
  /** The resources whose price may move. */
  private readonly free: Uint8Array;

  constructor(basis: Basis, solution: Solution, bands: Bands, search: LineSearch) {
    this.basis = basis;
    this.solution = solution;
    this.bands = bands;
    this.search = search;
    this.metric = new Metric(basis);
    this.shortage = new Float64Array(basis.m);
    this.free = new Uint8Array(basis.m);
  }

  /** Whether it moved anything. */
  approach(): boolean {
    const { basis, search } = this;
    this.measureShortage();
    if (!(this.bands.metric.whiten(this.shortage, 0) > FAR * basis.m)) return false;
    let length = this.aim();
    if (!(length > FAR * basis.m)) return false;
    basis.release();
    for (let steps = 0; steps < MOST_STEPS && length > NEAR * basis.m; steps++) {
      if (!search.move(length * length, this.bands.metric.length(search.direction, 0))) break;
      const before = length;
      this.measureShortage();
      length = this.aim();
      // Where many orders tie, the objective is no bowl.
      if (search.stoppedAt >= 0 && !(length < 0.8 * before)) break;
    }
    return true;
  }

  private measureShortage(): void {
    const { m, price, used } = this.basis;
    for (let i = 0; i < m; i++) {
      const shortage = -used.leftOf(this.solution.stock[i], i);
      this.free[i] = price[i] > 0 || shortage > 0 ? 1 : 0;
      this.shortage[i] = this.free[i] ? shortage : 0;
    }
  }

  /** Points the search along M⁻¹ × shortage, keeping prices at or above 0. Returns its length. */
  private aim(): number {
    const { free, metric } = this;
    const { m, price } = this.basis;
    const { direction } = this.search;
    for (;;) {
      metric.restrict(this.bands.metric, free);
      const length = metric.solve(this.shortage, direction);
      let blocked = 0;
      while (blocked < m && !(price[blocked] === 0 && direction[blocked] < 0)) blocked++;
      if (blocked === m) return length;
      free[blocked] = 0;
    }
  }
}
