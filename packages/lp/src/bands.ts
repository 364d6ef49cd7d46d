import { Band } from "./band.ts";
import type { Basis } from "./basis.ts";
import { Metric } from "./metric.ts";
import { allocateOrders, dot } from "./orders.ts";

// These set the time taken and never an answer. They were tuned on the benchmark's model.
/** A band has at least this share of the members of the one around it. */
const SHRINK = 0.25;
/** A band is rebuilt, not narrowed, once the price has used this share of its radius. */
const OFF_CENTRE = 0.7;
/** A new band has room for this many steps like the coming one. */
const STEPS = 2;
/** A band is narrowed once it is this many times as large as it need be. */
const OVERSIZE = 2.5;
/** A band is given up once one step is expected to pass this share of its members. */
const CROWDED = 0.7;
const QUANTILE_SAMPLE = 32;

/** Rounding in an order's distance, as a share of the price's length. */
const BLUR = 1e-11;

/** Nested bands around the price. The outermost is the whole window; each builds the next. */
export class Bands {
  readonly metric: Metric;
  private readonly distances: Float64Array;
  private readonly places: Int32Array;
  private readonly basis: Basis;
  private readonly smallest: number;
  private readonly stack: Band[];
  private readonly spare: Band;
  private depth = 0;
  /** The distance from one order to the next, in the band last built. */
  private spacing = Number.POSITIVE_INFINITY;
  /** The window's end when the metric was fitted. */
  private fittedAt = 0;
  private readonly sample = new Float64Array(2 * QUANTILE_SAMPLE);

  constructor(basis: Basis) {
    const { count } = basis.orders;
    this.basis = basis;
    this.metric = new Metric(basis);
    this.smallest = 8 + 6 * basis.m;
    this.stack = [new Band(basis.orders)];
    this.spare = new Band(allocateOrders(0, basis.m));
    this.distances = new Float64Array(count);
    this.places = new Int32Array(count);
  }

  get innermost(): Band {
    return this.at(this.depth);
  }

  /** Takes in the orders that joined the window. */
  follow(): void {
    const all = this.stack[0];
    const { first, end } = this.basis;
    const refit = end > 2 * this.fittedAt;
    for (let k = all.size; k < end; k++) {
      all.members[k] = k;
      if (!refit) this.admit(k);
    }
    all.size = end;
    if (!refit) return;
    this.metric.fit();
    for (let k = first; k < end; k++) all.nearness[k] = this.nearness(k);
    this.fittedAt = end;
    this.depth = 0;
  }

  /**
   * Each member's distance from the price. It is signed, so that an order on the wrong side is in
   * every band and meets the certificate. The next call, or new band, overwrites it.
   */
  distancesIn(band: Band): Float64Array {
    band.scans.measure(band, this.basis.side, this.basis.price, this.distances);
    return this.distances;
  }

  /** Whether the innermost band's ball holds `price`. */
  holds(price: Float64Array): boolean {
    const band = this.stack[this.depth];
    return this.depth === 0 || this.metric.distance(price, band.centre) < band.radius;
  }

  /** Gives up the innermost band. False if that is the whole window. */
  widen(): boolean {
    if (this.depth === 0) return false;
    this.depth--;
    return true;
  }

  clear(): void {
    this.depth = 0;
  }

  /** Makes the innermost band suit a step that shifts about `amount` orders' worth of stock. */
  suit(amount: number): void {
    // A ball holds about 2√m orders for each that a step to its edge shifts.
    const needed = 2 * Math.sqrt(this.basis.m) * amount;
    while (this.depth > 0 && this.innermost.count * CROWDED < needed) this.depth--;
    const wanted = this.smallest + STEPS * needed;
    const band = this.innermost;
    if (!band.narrowest && band.count > OVERSIZE * wanted) this.narrow(wanted);
  }

  /** A distance that a step which shifts `amount` orders' worth of stock seldom exceeds. */
  likelyReach(amount: number): number {
    return this.spacing * 2 * Math.sqrt(this.basis.m) * (1.5 * amount + 5);
  }

  /** About `wanted` orders nearest to the price, and all that tie. The next call overwrites them. */
  nearest(wanted: number): Band {
    let level = this.depth;
    for (; level > 0; level--) {
      const { centre, radius, count } = this.at(level);
      if (count * (1 - this.metric.distance(this.basis.price, centre) / radius) >= wanted) break;
    }
    this.build(this.spare, this.at(level), Number.POSITIVE_INFINITY, wanted, 0);
    return this.spare;
  }

  private at(level: number): Band {
    const band = this.stack[level];
    while (band.start < band.size && band.members[band.start] < this.basis.first) band.start++;
    return band;
  }

  /** Builds one more band. One at a time, since a cold price moves far. */
  private narrow(wanted: number): void {
    let room = Number.POSITIVE_INFINITY;
    for (; this.depth > 0; this.depth--) {
      const { centre, radius } = this.stack[this.depth];
      const moved = this.metric.distance(this.basis.price, centre);
      if (moved < OFF_CENTRE * radius) {
        room = radius - moved;
        break;
      }
    }
    const parent = this.innermost;
    this.depth++;
    this.stack[this.depth] ??= new Band(allocateOrders(0, this.basis.m));
    this.build(this.stack[this.depth], parent, room, wanted, SHRINK);
  }

  private nearness(k: number): number {
    return 1 / this.metric.whiten(this.basis.orders.consumption, k * this.basis.m);
  }

  private admit(k: number): void {
    const { m, side, orders } = this.basis;
    const nearness = this.nearness(k);
    this.stack[0].nearness[k] = nearness;
    this.places[0] = k;
    for (let level = 1; level <= this.depth; level++) {
      const band = this.stack[level];
      const margin = orders.rewards[k] - dot(orders.consumption, k * m, band.centre);
      if (!(side[k] * margin * nearness < band.reach)) return;
      if (band.size === band.limit) this.depth = level - 1;
      else band.append(this.stack[0], this.places, 1);
    }
  }

  private build(band: Band, parent: Band, room: number, wanted: number, least: number): void {
    const { price } = this.basis;
    const { start, count } = parent;
    const distances = this.distancesIn(parent);
    const blur = BLUR * this.metric.length(price, 0);
    // Tied orders are in every band, so only the others count towards its size.
    const stride = Math.max(1, Math.floor(count / QUANTILE_SAMPLE));
    const sampled = this.sortSample(count, stride, 4 * blur);
    const tied = Math.max(0, count - sampled * stride);
    band.narrowest = 2 * tied > count;
    const rank = Math.floor(Math.max(wanted / stride, band.narrowest ? 0 : least * sampled));
    const reach = rank < sampled ? Math.min(room, this.sample[rank]) : room;
    band.reach = reach;
    band.radius = reach * (1 - 1e-6) - blur;
    for (let i = 0; i < price.length; i++) band.centre[i] = price[i];

    band.start = 0;
    band.size = 0;
    const { places } = this;
    let near = 0;
    for (let h = 0; h < count; h++) {
      places[near] = start + h;
      near += +(distances[h] < reach);
    }
    band.append(parent, places, near);
    band.limit = 2 * band.size + this.smallest;
    this.spacing = reach / Math.max(1, band.size - tied);
  }

  /** Sorts every `stride`th distance into `sample`, if it is above `floor`, and counts those. */
  private sortSample(count: number, stride: number, floor: number): number {
    const { sample, distances } = this;
    let size = 0;
    for (let h = 0; h < count; h += stride) {
      const distance = distances[h];
      if (!(distance > floor)) continue;
      let at = size++;
      for (; at > 0 && sample[at - 1] > distance; at--) sample[at] = sample[at - 1];
      sample[at] = distance;
    }
    return size;
  }
}
