import type { Band } from "./band.ts";
import type { Bands } from "./bands.ts";
import type { Basis } from "./basis.ts";
import { Breakpoints } from "./breakpoints.ts";
import { absoluteDot, dot } from "./orders.ts";
import { TieBreak } from "./tie-break.ts";
import { TIE_TOLERANCE, unlessCancelled } from "./tolerance.ts";

/**
 * The long step of the dual simplex. The price moves along `direction` while the dual objective
 * falls, and the orders passed on the way change side.
 */
export class LineSearch {
  readonly direction: Float64Array;
  /** The variable at which the last move stopped. It breaks even at the new price. */
  stoppedAt = 0;
  private readonly basis: Basis;
  private readonly bands: Bands;
  private readonly breakpoints: Breakpoints;
  private readonly tieBreak: TieBreak;
  private readonly next: Float64Array;
  /** No order with a larger lead ties. */
  private mayTie = 0;

  constructor(basis: Basis, bands: Bands) {
    this.basis = basis;
    this.bands = bands;
    this.breakpoints = new Breakpoints(basis.orders.count + basis.m);
    this.tieBreak = new TieBreak(basis);
    this.direction = new Float64Array(basis.m);
    this.next = new Float64Array(basis.m);
  }

  /** Moves the price, given the rate at which the objective starts to fall. False if it never stops. */
  move(slope: number): boolean {
    const { basis, next } = this;
    const stop = this.findStop(slope);
    if (stop < 0) return false;
    const { keys, variables } = this.breakpoints;
    if (keys[stop] < 0) this.tieBreak.advance(keys[stop], this.direction);
    else for (let i = 0; i < basis.m; i++) basis.price[i] = next[i];
    for (let h = 0; h < stop; h++) basis.setSide(variables[h], -basis.side[variables[h]]);
    this.stoppedAt = variables[stop];
    return true;
  }

  /** Searches the innermost band, then wider ones until the step ends inside the band's ball. */
  private findStop(slope: number): number {
    const { bands, breakpoints, direction, next } = this;
    const { price, units } = this.basis;
    const length = bands.metric.length(direction, 0);
    bands.suit(slope / length);
    this.mayTie = 4 * TIE_TOLERANCE * dot(units, 0, price);
    do {
      const stop = this.search(bands.innermost, slope, bands.likelyReach(slope / length) / length);
      if (stop < 0) continue;
      const step = breakpoints.keys[stop];
      if (step < 0) return stop;
      for (let i = 0; i < price.length; i++) {
        next[i] = Math.max(0, unlessCancelled(price[i] + step * direction[i], price[i]));
      }
      if (bands.holds(next)) return stop;
    } while (bands.widen());
    return -1;
  }

  /** Tries the few breakpoints within a `likely` step before all of them. */
  private search(band: Band, slope: number, likely: number): number {
    const { breakpoints } = this;
    for (let longest = likely; ; longest = Number.POSITIVE_INFINITY) {
      breakpoints.clear();
      this.addOrders(band, Math.min(longest, this.longestStep()));
      this.addSlacks();
      const stop = breakpoints.select(slope);
      if (longest === Number.POSITIVE_INFINITY) return stop;
      if (stop >= 0 && breakpoints.keys[stop] <= longest) return stop;
    }
  }

  /** The step at which the first entry of the price reaches 0. */
  private longestStep(): number {
    const { direction } = this;
    const { m, price } = this.basis;
    let longest = Number.POSITIVE_INFINITY;
    for (let i = 0; i < m; i++) {
      if (direction[i] < 0) longest = Math.min(longest, -price[i] / direction[i]);
    }
    return longest;
  }

  /** No price may pass 0, so a slack takes away any slope. */
  private addSlacks(): void {
    const { m, price } = this.basis;
    for (let i = 0; i < m; i++) {
      const fall = -this.direction[i];
      if (!(fall > 0)) continue;
      const key = price[i] > 0 ? price[i] / fall : this.tieBreak.key(~i, fall);
      this.breakpoints.add(~i, key, Number.POSITIVE_INFINITY);
    }
  }

  /** The scan writes into the empty breakpoints, which then take the place of its entries. */
  private addOrders(band: Band, longest: number): void {
    const { direction, mayTie, breakpoints } = this;
    const { price, side } = this.basis;
    const count = band.scans.cross(band, side, price, direction, longest, mayTie, breakpoints);
    const { variables, keys: margins, weights: alongs } = breakpoints;
    for (let h = 0; h < count; h++) this.addOrder(variables[h], margins[h], alongs[h]);
  }

  private addOrder(k: number, margin: number, along: number): void {
    const sign = this.basis.side[k];
    const weight = sign * along;
    const lead = sign * margin;
    if (!(weight > 0)) return;
    if (lead > this.mayTie) this.breakpoints.add(k, lead / weight, weight);
    else this.addNearTie(k, lead, weight);
  }

  private addNearTie(k: number, lead: number, weight: number): void {
    const { basis } = this;
    const size = absoluteDot(basis.orders.consumption, k * basis.m, this.direction);
    if (unlessCancelled(weight, size) === 0) return;
    const tied = lead <= TIE_TOLERANCE * basis.marginSize(k);
    this.breakpoints.add(k, tied ? this.tieBreak.key(k, weight) : lead / weight, weight);
  }
}
