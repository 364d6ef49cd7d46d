import { Band } from "./band.ts";
import type { Basis } from "./basis.ts";
import type { Metric } from "./metric.ts";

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

/** Bands around a price, each built from the one around it. */
export abstract class Nest {
  readonly metric: Metric;
  /** Level 0 is the outermost. */
  depth = 0;
  protected readonly basis: Basis;
  /** The bands from level 1 on. */
  protected readonly stack: Band[] = [];
  private readonly price: Float64Array;
  private readonly smallest: number;
  /** A ball holds about 2√m orders for each that a step to its edge shifts. */
  private readonly perShift: number;
  /** The distance from one order to the next, in the band last built. */
  private spacing = Number.POSITIVE_INFINITY;

  constructor(basis: Basis, metric: Metric, price: Float64Array) {
    this.basis = basis;
    this.metric = metric;
    this.price = price;
    this.smallest = 8 + 6 * basis.m;
    this.perShift = 2 * Math.sqrt(basis.m);
  }

  protected abstract outermost(): Band;

  /** Each member's distance from the price. The next search, or new band, overwrites it. */
  abstract distancesIn(band: Band): Float64Array;

  get innermost(): Band {
    return this.at(this.depth);
  }

  /** Whether the innermost band's ball holds `price`. */
  holds(price: Float64Array): boolean {
    if (this.depth === 0) return true;
    const band = this.stack[this.depth - 1];
    return this.metric.distance(price, band.centre) < band.radius;
  }

  /** Gives up the innermost band. False if that is the outermost. */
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
    const needed = this.perShift * amount;
    while (this.depth > 0 && this.innermost.count * CROWDED < needed) this.depth--;
    const wanted = this.smallest + STEPS * needed;
    if (this.innermost.count > OVERSIZE * wanted && !this.isHeldByTies()) this.narrow(wanted);
  }

  /** A distance that a step which shifts `amount` orders' worth of stock seldom exceeds. */
  likelyReach(amount: number): number {
    return this.spacing * this.perShift * (1.5 * amount + 5);
  }

  /** Whether so many orders tie that no narrower band would save work. */
  isHeldByTies(): boolean {
    return this.depth > 0 && this.stack[this.depth - 1].narrowest;
  }

  protected at(level: number): Band {
    return level === 0 ? this.outermost() : this.stack[level - 1].from(this.basis.first);
  }

  /** Builds one more band. One at a time, since a cold price moves far. */
  protected narrow(wanted: number): void {
    let room = Number.POSITIVE_INFINITY;
    for (; this.depth > 0; this.depth--) {
      const { centre, radius } = this.stack[this.depth - 1];
      const moved = this.metric.distance(this.price, centre);
      if (moved < OFF_CENTRE * radius) {
        room = radius - moved;
        break;
      }
    }
    const parent = this.innermost;
    const { stack, depth } = this;
    if (stack[depth]?.scans !== parent.scans) stack[depth] = new Band(this.basis.m, parent.scans);
    this.build(stack[depth], parent, room, wanted, SHRINK);
    this.depth++;
  }

  protected build(band: Band, parent: Band, room: number, wanted: number, least: number): void {
    const { price } = this;
    const { start, count } = parent;
    const distances = this.distancesIn(parent);
    const blur = BLUR * this.metric.length(price, 0);
    // Tied orders are in every band, so only the others count towards its size.
    const stride = Math.max(1, Math.floor(count / QUANTILE_SAMPLE));
    const sampled = sortSample(distances, count, stride, 4 * blur);
    const tied = Math.max(0, count - sampled * stride);
    band.narrowest = 2 * tied > count;
    const rank = Math.floor(Math.max(wanted / stride, band.narrowest ? 0 : least * sampled));
    const reach = rank < sampled ? Math.min(room, sample[rank]) : room;
    band.reach = reach;
    band.radius = reach * (1 - 1e-6) - blur;
    for (let i = 0; i < price.length; i++) band.centre[i] = price[i];

    band.clear();
    const places = this.basis.scratch.variables;
    let near = 0;
    for (let h = 0; h < count; h++) {
      places[near] = start + h;
      near += +(distances[h] < reach);
    }
    band.append(parent, places, near);
    band.limit = 2 * band.size + this.smallest;
    this.spacing = reach / Math.max(1, band.size - tied);
  }
}

const sample = new Float64Array(2 * QUANTILE_SAMPLE);

/** Sorts every `stride`th distance into `sample`, if it is above `floor`, and counts those. */
function sortSample(distances: Float64Array, count: number, stride: number, floor: number): number {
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
