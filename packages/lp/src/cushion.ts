import type { Band } from "./band.ts";
import type { Bands } from "./bands.ts";
import { ACCEPTED, type Basis } from "./basis.ts";
import { Inverse } from "./inverse.ts";
import { Metric } from "./metric.ts";
import { absoluteDot, dot } from "./orders.ts";
import { RunningSums } from "./running-sums.ts";
import { AMOUNT_TOLERANCE, REWARD_TOLERANCE } from "./tolerance.ts";

/** Stock that is kept in hand, as a share of its scale: far above the solver's own tolerance. */
const SAFETY = 1e4 * AMOUNT_TOLERANCE;
/** A resource's scale may grow this many times before that stock is too little. */
const HEADROOM = 4;
/** A resource at price 0 is tight unless its slack is this share of what the members could use. */
const AMPLE = 0.03;
/** The first of the near orders are left out, because the cushion ends when a member leaves. */
const LEAVING_SOON = 1 / 16;

/**
 * Feasible solutions for a whole region of stocks, all nearly optimal, found without solving.
 *
 * Some orders near the price `centre` are members. Member k is served at xₖ = (1 + zₖ·v) / 2, with
 * zₖ a unit vector, which is within bounds for any |v| ≤ 1. Every other order is accepted if it
 * gains at the centre. Use is linear in v, so one product with an inverse gives the v that uses up
 * the tight resources, and the slack of the others. Such a solution earns at most `gap` less than
 * the dual objective at the centre.
 */
export class Cushion {
  readonly centre: Float64Array;
  gap = 0;
  /** The resources that v must use up: those with a price, or with little slack. */
  private readonly tight: Uint8Array;
  private readonly basis: Basis;
  private readonly bands: Bands;
  private readonly metric: Metric;
  /** For a tight resource h, the use per unit of vₕ. */
  private readonly columns: Float64Array[];
  /** Sums over the members: of aaᵀ / length, of a × margin / length, and of the change in use. */
  private readonly moments: Float64Array[];
  private readonly gains: Float64Array;
  private readonly change: Float64Array;
  private readonly inverse: Inverse;
  /** The use at v = 0. */
  private readonly used: RunningSums;
  /** How far rounding and tolerances could move each vₕ or slack. */
  private readonly play: Float64Array;
  private readonly largestScale: Float64Array;
  private readonly room: Float64Array;
  private work = [0, 0, 0].map(() => new Float64Array(0));
  private first = 0;
  private end = 0;
  private firstMember = 0;

  constructor(basis: Basis, bands: Bands) {
    const { m } = basis;
    this.basis = basis;
    this.bands = bands;
    this.centre = new Float64Array(m);
    this.tight = new Uint8Array(m);
    this.metric = new Metric(basis);
    this.columns = Array.from({ length: m }, () => new Float64Array(m));
    this.moments = this.columns.map(() => new Float64Array(m));
    this.change = new Float64Array(m);
    this.gains = new Float64Array(m);
    this.inverse = new Inverse(m);
    this.used = new RunningSums(m);
    this.play = new Float64Array(m);
    this.largestScale = new Float64Array(m);
    this.room = new Float64Array(m);
  }

  /** The resources that would be tight in a new cushion of `size` members. */
  countTight(size: number, stock: Float64Array): number {
    let count = 0;
    for (let i = 0; i < this.basis.m; i++) if (this.isTight(i, size, stock)) count++;
    return count;
  }

  /** Centres it on the basis's confirmed price. False if its members cannot move every resource. */
  build(size: number, stock: Float64Array, scale: Float64Array): boolean {
    const { basis, metric, moments, columns } = this;
    const { m } = basis;
    this.first = basis.first;
    this.end = basis.end;
    for (let i = 0; i < m; i++) {
      this.centre[i] = basis.price[i];
      this.tight[i] = Number(this.isTight(i, size, stock));
      this.largestScale[i] = HEADROOM * scale[i];
    }
    metric.restrict(this.bands.metric, this.tight);
    this.enrol(this.bands.nearest(size), 2 * size);
    this.used.copy(basis.used);
    this.used.addAll(this.change, 0, 1);
    this.gap += metric.whiten(this.gains, 0);
    for (let i = 0; i < m; i++) {
      metric.whiten(moments[i], 0);
      for (let h = 0; h < m; h++) columns[h][i] = metric.whitened[h];
    }
    return this.invert();
  }

  /** Follows the basis's window. False once a member has left or the amounts have outgrown it. */
  follow(scale: Float64Array): boolean {
    const { m, first, end, orders } = this.basis;
    if (first > this.firstMember) return false;
    for (; this.end < end; this.end++) {
      if (this.margin(this.end) > 0) this.used.addAll(orders.consumption, this.end * m, 1);
    }
    for (; this.first < first; this.first++) {
      if (this.margin(this.first) > 0) this.used.addAll(orders.consumption, this.first * m, -1);
    }
    for (let i = 0; i < m; i++) if (scale[i] > this.largestScale[i]) return false;
    return true;
  }

  /** |v| at the stock `stock + amount × a`, or infinity if a slack is negative. 1 is feasible. */
  strain(stock: Float64Array, amount: number, a: Float64Array): number {
    const { room, tight, play, used } = this;
    const { m, arithmetic } = this.basis;
    const { rows } = this.inverse;
    for (let i = 0; i < m; i++) room[i] = used.leftOf(stock[i], i) + amount * a[i];
    let squares = 0;
    for (let r = 0; r < m; r++) {
      const value = arithmetic.dot(rows, r * m, room);
      const most = Math.abs(value) + play[r];
      if (tight[r]) squares += most * most;
      else if (!(value > play[r])) return Number.POSITIVE_INFINITY;
    }
    return Math.sqrt(squares);
  }

  private isTight(i: number, size: number, stock: Float64Array): boolean {
    const { price, used } = this.basis;
    const ample = AMPLE * size * this.bands.metric.typicalUse(i);
    return price[i] > 0 || !(used.leftOf(stock[i], i) > ample);
  }

  private margin(k: number): number {
    return this.basis.marginAt(k, this.centre);
  }

  /** Makes members of at most `most` of the near orders, with zₖ the direction of L⁻¹aₖ. */
  private enrol(near: Band, most: number): void {
    const { moments, gains, change, centre, metric } = this;
    const { m, first, side, orders, arithmetic } = this.basis;
    const { members, rewards, nearness, size, scans } = near;
    const { consumption } = scans.copiesConsumption ? near : orders;
    const allTight = !this.tight.includes(0);
    const from = Math.ceil(Math.max(first > 0 ? LEAVING_SOON * size : 0, size - most));
    if (size > this.work[0].length) this.work = this.work.map(() => new Float64Array(2 * size));
    const [weights, margins, shifts] = this.work;
    let gap = 0;
    for (let h = 0; h < size; h++) {
      const at = (scans.copiesConsumption ? h : members[h]) * m;
      const margin = rewards[h] - arithmetic.dot(consumption, at, centre);
      const half = allTight ? nearness[h] / 2 : 0.5 / metric.whiten(consumption, at);
      const member = h >= from && half < 1e100;
      // The basis may hold a tied order on either side; here the sign of its margin must tell.
      const more = (member ? 0.5 : Number(margin > 0)) - Number(side[members[h]] === ACCEPTED);
      if (member) gap += Math.abs(margin) / 2 + 10 * REWARD_TOLERANCE * Math.abs(rewards[h]);
      weights[h] = member ? half : 0;
      margins[h] = weights[h] * margin;
      shifts[h] = more;
    }
    scans.total(near, shifts, -1, change);
    scans.total(near, margins, -1, gains);
    for (let i = 0; i < m; i++) scans.total(near, weights, i, moments[i]);
    this.gap = gap;
    this.firstMember = from < size ? members[from] : Number.POSITIVE_INFINITY;
  }

  /** The inverse is not trusted: its error on the columns goes into `play`. */
  private invert(): boolean {
    const { inverse, columns, tight, play } = this;
    const { m } = this.basis;
    inverse.reset();
    for (let h = 0; h < m; h++) if (tight[h] && !inverse.exchange(h, columns[h])) return false;
    for (let r = 0; r < m; r++) {
      play[r] = SAFETY * absoluteDot(inverse.rows, r * m, this.largestScale);
      for (let h = 0; h < m; h++) {
        if (tight[h]) play[r] += Math.abs(dot(inverse.rows, r * m, columns[h]) - Number(r === h));
      }
    }
    return true;
  }
}
