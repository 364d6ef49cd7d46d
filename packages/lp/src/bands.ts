import { Apex } from "./apex.ts";
import { Band } from "./band.ts";
import { ACCEPTED, type Basis, REJECTED } from "./basis.ts";
import { Metric } from "./metric.ts";
import { Nest } from "./nest.ts";
import { type Scans, scansFor } from "./scans.ts";
import { isSparse, SparseScans } from "./sparse-scans.ts";

/** Nested bands around the price. The outermost is the whole window. */
export class Bands extends Nest {
  /** Only an LP that need not keep its bits looks for one. */
  readonly apex: Apex | undefined;
  private all: Band;
  private spare: Band | undefined;
  private sparse: SparseScans | undefined;
  /** The window's end when the metric was fitted. */
  private fittedAt = 0;

  constructor(basis: Basis) {
    super(basis, new Metric(basis), basis.price);
    this.apex = basis.keepsBits ? undefined : new Apex(basis);
    this.all = this.window(scansFor(basis.m), new Float64Array(basis.orders.count));
  }

  /** Takes in the orders that joined the window. */
  follow(): void {
    const { end, scratch } = this.basis;
    if (end === this.all.size) return;
    const refit = end > 2 * this.fittedAt;
    this.sparse?.follow(end);
    this.apex?.follow();
    for (let k = this.all.size; k < end; k++) {
      scratch.numbers[k] = k;
      if (!refit) this.admit(k);
    }
    if (refit) this.refit();
    this.all.size = end;
  }

  /** Signed, so that an order on the wrong side is in every band and meets the certificate. */
  distancesIn(band: Band): Float64Array {
    const { side, price, scratch } = this.basis;
    band.scans.measure(band, side, price, scratch.keys);
    return scratch.keys;
  }

  override holds(price: Float64Array): boolean {
    return super.holds(price) || this.apex?.isAt(price) === true;
  }

  /** Ties at a band's centre are none once the price has left it. */
  override isHeldByTies(): boolean {
    const { apex, basis, metric } = this;
    if (!apex) return super.isHeldByTies();
    if (apex.isAt(basis.price)) return true;
    return super.isHeldByTies() && metric.distance(basis.price, this.innermost.centre) === 0;
  }

  /** About `wanted` orders nearest to the price, and all that tie. The next call overwrites them. */
  nearest(wanted: number): Band {
    let level = this.depth;
    for (; level > 0; level--) {
      const { centre, radius, count } = this.at(level);
      if (count * (1 - this.metric.distance(this.basis.price, centre) / radius) >= wanted) break;
    }
    const parent = this.at(level);
    if (this.spare?.scans !== parent.scans) this.spare = new Band(this.basis.m, parent.scans);
    this.build(this.spare, parent, Number.POSITIVE_INFINITY, wanted, 0);
    return this.spare;
  }

  protected outermost(): Band {
    this.all.start = Math.min(this.basis.first, this.all.size);
    return this.all;
  }

  protected override narrow(wanted: number): void {
    super.narrow(wanted);
    if (this.innermost.narrowest) this.apex?.seek();
  }

  private window(scans: Scans, nearness: Float64Array): Band {
    const { m, orders, scratch } = this.basis;
    const all = new Band(m, scans);
    all.members = scratch.numbers;
    all.rewards = orders.rewards;
    all.consumption = orders.consumption;
    all.nearness = nearness;
    return all;
  }

  private refit(): void {
    const { first, end, orders, keepsBits } = this.basis;
    if (!this.sparse && isSparse(orders, first, end)) {
      this.sparse = new SparseScans(orders);
      this.sparse.follow(end);
      this.all = this.window(this.sparse, this.all.nearness);
    }
    this.metric.fit(!keepsBits && this.sparse !== undefined);
    const { nearness } = this.all;
    for (let k = first; k < end; k++) nearness[k] = this.nearness(k);
    this.fittedAt = end;
    this.depth = 0;
  }

  private nearness(k: number): number {
    return 1 / this.metric.whiten(this.basis.orders.consumption, k * this.basis.m);
  }

  private admit(k: number): void {
    const { basis, all, stack } = this;
    const nearness = this.nearness(k);
    const places = basis.scratch.variables;
    all.nearness[k] = nearness;
    places[0] = k;
    // At the apex either side is right, and this one keeps the order out of most bands.
    if (this.depth > 0 && this.apex?.isAt(basis.price)) {
      basis.setSide(k, basis.marginAt(k, stack[this.depth - 1].centre) > 0 ? ACCEPTED : REJECTED);
    }
    for (let level = 0; level < this.depth; level++) {
      const band = stack[level];
      if (!(basis.side[k] * basis.marginAt(k, band.centre) * nearness < band.reach)) return;
      if (band.size === band.limit) this.depth = level;
      else band.append(all, places, 1);
    }
  }
}
