import type { Band, Bands } from "./bands.ts";
import { ACCEPTED, type Basis, REJECTED } from "./basis.ts";
import { Breakpoints } from "./breakpoints.ts";
import { absoluteDot, dot } from "./orders.ts";
import { TieBreak } from "./tie-break.ts";
import { TIE_TOLERANCE, unlessCancelled } from "./tolerance.ts";

/**
 * The long step of the dual simplex. The price moves along a row of the inverse while the dual
 * objective falls. Orders passed on the way change side, and the one where it stops enters.
 */
export class Pivot {
  private readonly basis: Basis;
  private readonly bands: Bands;
  private readonly breakpoints: Breakpoints;
  private readonly tieBreak: TieBreak;
  private readonly direction: Float64Array;
  private readonly next: Float64Array;

  constructor(basis: Basis, bands: Bands) {
    this.basis = basis;
    this.bands = bands;
    this.breakpoints = new Breakpoints(basis.orders.count + basis.m);
    this.tieBreak = new TieBreak(basis);
    this.direction = new Float64Array(basis.m);
    this.next = new Float64Array(basis.m);
  }

  /** Removes the variable of `row`, which is `excess` out of bounds. False if rounding forbids. */
  run(row: number, excess: number): boolean {
    const { basis, direction, next } = this;
    const { m } = basis;
    const sign = excess < 0 ? 1 : -1;
    for (let i = 0; i < m; i++) direction[i] = sign * basis.inverse.rows[row * m + i];
    const stop = this.findStop(Math.abs(excess));
    if (stop < 0) return false;

    const { keys, variables } = this.breakpoints;
    if (keys[stop] < 0) this.tieBreak.advance(keys[stop], direction);
    else for (let i = 0; i < m; i++) basis.price[i] = next[i];
    for (let h = 0; h < stop; h++) basis.setSide(variables[h], -basis.side[variables[h]]);
    return basis.exchange(row, variables[stop], excess < 0 ? REJECTED : ACCEPTED);
  }

  /** Searches the innermost band, then wider ones until the step ends inside the band's ball. */
  private findStop(slope: number): number {
    const { bands, breakpoints, direction, next } = this;
    const { price } = this.basis;
    bands.narrow();
    do {
      breakpoints.clear();
      this.addSlacks();
      this.addOrders(bands.innermost);
      const stop = breakpoints.select(slope);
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

  private addOrders({ members, start, size }: Band): void {
    const { direction, breakpoints } = this;
    const { m, side, price, units } = this.basis;
    const { rewards, consumption } = this.basis.orders;
    const mayTie = 4 * TIE_TOLERANCE * dot(units, 0, price);
    for (let h = start; h < size; h++) {
      const k = members[h];
      let along = 0;
      let cost = 0;
      for (let i = 0, at = k * m; i < m; i++, at++) {
        along += consumption[at] * direction[i];
        cost += consumption[at] * price[i];
      }
      const weight = side[k] * along;
      if (!(weight > 0)) continue;
      const lead = side[k] * (rewards[k] - cost);
      if (lead > mayTie) breakpoints.add(k, lead / weight, weight);
      else this.addNearTie(k, lead, weight);
    }
  }

  private addNearTie(k: number, lead: number, weight: number): void {
    const { basis } = this;
    const size = absoluteDot(basis.orders.consumption, k * basis.m, this.direction);
    if (unlessCancelled(weight, size) === 0) return;
    const tied = lead <= TIE_TOLERANCE * basis.marginSize(k);
    this.breakpoints.add(k, tied ? this.tieBreak.key(k, weight) : lead / weight, weight);
  }
}
