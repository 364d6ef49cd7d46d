import type { Basis } from "./basis.ts";
import { Metric } from "./metric.ts";
import { dot } from "./orders.ts";

/** The orders that can change side while the price stays within `radius` of `centre`. */
export class Band {
  /** Rising order numbers; those from `start` to `size - 1` are in the window. */
  members: Int32Array;
  start = 0;
  size = 0;
  readonly centre: Float64Array;
  radius = Number.POSITIVE_INFINITY;
  /** Orders nearer than this to the centre are members: a little more than `radius`. */
  reach = Number.POSITIVE_INFINITY;
  /** The size at which added orders have made it too large. */
  limit = 0;
  /** No narrower band would save work. */
  narrowest = false;

  constructor(m: number, room: number) {
    this.centre = new Float64Array(m);
    this.members = new Int32Array(room);
  }
}

const GROWTH = 4;
/** A band is rebuilt, not narrowed, once the price has used this share of its radius. */
const OFF_CENTRE = 0.7;
/** Rounding in an order's distance, as a share of the price's length. */
const BLUR = 1e-11;
const QUANTILE_SAMPLE = 32;

/** Nested bands around the price. The outermost is the whole window; each builds the next. */
export class Bands {
  private readonly basis: Basis;
  private readonly metric: Metric;
  private readonly smallest: number;
  private readonly stack: Band[];
  private depth = 0;
  /** The window's end when the metric was fitted. */
  private fittedAt = 0;
  /** 1 / length of each order. An order that uses nothing gets an infinite or NaN distance. */
  private readonly nearness: Float64Array;
  private readonly distances: Float64Array;
  private readonly sample = new Float64Array(2 * QUANTILE_SAMPLE);

  constructor(basis: Basis) {
    const { count } = basis.orders;
    this.basis = basis;
    this.metric = new Metric(basis);
    this.smallest = 8 + 6 * basis.m;
    this.stack = [new Band(basis.m, count)];
    this.nearness = new Float64Array(count);
    this.distances = new Float64Array(count);
  }

  get innermost(): Band {
    const band = this.stack[this.depth];
    while (band.start < band.size && band.members[band.start] < this.basis.first) band.start++;
    return band;
  }

  /** Takes in the orders that joined the window. */
  follow(): void {
    const all = this.stack[0];
    const { end } = this.basis;
    if (end > 2 * this.fittedAt) {
      this.fittedAt = 0;
      this.depth = 0;
    }
    for (let k = all.size; k < end; k++) {
      all.members[k] = k;
      if (this.fittedAt > 0) this.admit(k);
    }
    all.size = end;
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

  /** Builds one more band, if that saves work. One at a time, since a cold price moves far. */
  narrow(): void {
    if (this.stack[this.depth].narrowest) return;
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
    if (parent.size - parent.start <= 2 * this.smallest) return;
    if (this.fittedAt === 0) this.fit();
    this.depth++;
    this.stack[this.depth] ??= new Band(this.basis.m, 0);
    this.build(this.stack[this.depth], parent, room);
  }

  private fit(): void {
    const { first, end } = this.basis;
    this.metric.fit();
    for (let k = first; k < end; k++) this.nearness[k] = 1 / this.metric.orderLength(k);
    this.fittedAt = end;
  }

  /** Signed, so that an order on the wrong side is in every band and meets the certificate. */
  private distance(k: number, centre: Float64Array): number {
    const { m, side, orders } = this.basis;
    const margin = orders.rewards[k] - dot(orders.consumption, k * m, centre);
    return side[k] * margin * this.nearness[k];
  }

  private admit(k: number): void {
    this.nearness[k] = 1 / this.metric.orderLength(k);
    for (let level = 1; level <= this.depth; level++) {
      const band = this.stack[level];
      if (!(this.distance(k, band.centre) < band.reach)) return;
      if (band.size === band.limit) this.depth = level - 1;
      else band.members[band.size++] = k;
    }
  }

  private build(band: Band, parent: Band, room: number): void {
    const { distances } = this;
    const { price } = this.basis;
    const { members, start } = parent;
    const count = parent.size - start;
    const blur = BLUR * this.metric.distance(price, this.stack[0].centre);
    let tied = 0;
    for (let h = 0; h < count; h++) {
      distances[h] = this.distance(members[start + h], price);
      if (distances[h] <= 4 * blur) tied++;
    }
    // Tied orders are in every band, so only the others count towards its size.
    const apart = count - tied;
    band.narrowest = apart < 2 * GROWTH * this.smallest || apart < tied;
    const share = band.narrowest ? this.smallest / apart : 1 / GROWTH;
    band.reach = Math.min(room, this.quantile(count, 4 * blur, share));
    band.radius = band.reach * (1 - 1e-6) - blur;
    band.centre.set(price);

    if (band.members.length < 2 * count) band.members = new Int32Array(2 * count);
    let size = 0;
    for (let h = 0; h < count; h++) {
      band.members[size] = members[start + h];
      if (distances[h] < band.reach) size++;
    }
    band.start = 0;
    band.size = size;
    band.limit = Math.min(2 * size + this.smallest, band.members.length);
  }

  /** Roughly the distance below which lies `share` of those above `floor`. */
  private quantile(count: number, floor: number, share: number): number {
    const { sample, distances } = this;
    const stride = Math.max(1, Math.floor(count / QUANTILE_SAMPLE));
    let size = 0;
    for (let h = 0; h < count; h += stride) {
      const distance = distances[h];
      if (!(distance > floor)) continue;
      let at = size++;
      for (; at > 0 && sample[at - 1] > distance; at--) sample[at] = sample[at - 1];
      sample[at] = distance;
    }
    return share < 1 && size > 0 ? sample[Math.floor(share * size)] : Number.POSITIVE_INFINITY;
  }
}
