import type { Band } from "./band.ts";
import type { Bands } from "./bands.ts";
import type { Basis } from "./basis.ts";
import { Breakpoints } from "./breakpoints.ts";
import { type Panel, sharedPanel } from "./panel.ts";
import { TieBreak } from "./tie-break.ts";
import { TiedBands } from "./tied-bands.ts";
import { CANCELLATION, TIE_TOLERANCE, unlessCancelled } from "./tolerance.ts";

/** Lets a product stand in for a division, without losing a step to rounding. */
const AMPLY = 1.000001;

/**
 * The long step of the dual simplex. The price moves along `direction` while the dual objective
 * falls, and the orders passed on the way change side.
 */
export class LineSearch {
  readonly direction: Float64Array;
  /** The variable at which the last move stopped. It breaks even at the new price. */
  stoppedAt = 0;
  /** The last move passed only ties, and left the price where it was. */
  stayed = false;
  private readonly basis: Basis;
  private readonly bands: Bands;
  private readonly breakpoints: Breakpoints;
  private readonly tieBreak: TieBreak;
  private readonly panel: Panel | undefined;
  private tiedBands: TiedBands | undefined;
  private readonly next: Float64Array;
  /** No order with a larger lead ties. */
  private mayTie = 0;

  constructor(basis: Basis, bands: Bands) {
    this.basis = basis;
    this.bands = bands;
    this.breakpoints = new Breakpoints(basis.scratch);
    this.tieBreak = new TieBreak(basis);
    this.panel = basis.usesSimd ? sharedPanel() : undefined;
    this.direction = new Float64Array(basis.m);
    this.next = new Float64Array(basis.m);
  }

  /**
   * Moves the price, given the rate at which the objective starts to fall and the direction's
   * length. False if it never stops.
   */
  move(slope: number, length: number): boolean {
    const { basis, next } = this;
    const stop = this.findStop(slope, length);
    if (stop < 0) return false;
    const { keys, variables } = this.breakpoints;
    this.stayed = keys[stop] < 0;
    if (this.stayed) this.tieBreak.advance(keys[stop], this.direction, this.tieBreak.price);
    else {
      for (let i = 0; i < basis.m; i++) basis.price[i] = next[i];
      this.forgetTies();
    }
    for (let h = 0; h < stop; h++) basis.setSide(variables[h], -basis.side[variables[h]]);
    this.stoppedAt = variables[stop];
    return true;
  }

  /** For when the price has moved. */
  forgetTies(): void {
    this.tiedBands?.clear();
  }

  /** Searches the innermost band, then wider ones until the step ends inside the band's ball. */
  private findStop(slope: number, length: number): number {
    const { bands, breakpoints, direction, next } = this;
    const { price, units, arithmetic, keepsBits } = this.basis;
    bands.suit(slope / length);
    this.mayTie = 4 * TIE_TOLERANCE * arithmetic.dot(units, 0, price);
    if (!keepsBits && bands.isHeldByTies()) {
      const stop = this.findTiedStop(slope, slope / length);
      if (stop >= 0) return stop;
    }
    do {
      const stop = this.search(bands.innermost, slope, bands.likelyReach(slope / length) / length);
      if (stop < 0) continue;
      const step = breakpoints.keys[stop];
      if (step < 0) return stop;
      for (let i = 0; i < price.length; i++) {
        const moved = price[i] + step * direction[i];
        next[i] = moved <= CANCELLATION * price[i] ? 0 : moved;
      }
      bands.apex?.attract(next);
      if (bands.holds(next)) return stop;
    } while (bands.widen());
    return -1;
  }

  /** Searches a few of the tied orders, then more, for a step that leaves the price where it is. */
  private findTiedStop(slope: number, amount: number): number {
    const { breakpoints, tieBreak, next } = this;
    this.tiedBands ??= new TiedBands(this.basis, this.bands, tieBreak);
    const { tiedBands } = this;
    for (tiedBands.suit(amount); tiedBands.depth > 0; tiedBands.widen()) {
      const stop = this.select(tiedBands.innermost, slope, 0);
      if (stop < 0 || !(breakpoints.keys[stop] < 0)) continue;
      tieBreak.advance(breakpoints.keys[stop], this.direction, next);
      if (tiedBands.holds(next)) return stop;
    }
    return -1;
  }

  /** Tries the few breakpoints within a `likely` step before all of them. */
  private search(band: Band, slope: number, likely: number): number {
    const stop = this.select(band, slope, likely);
    if (likely === Number.POSITIVE_INFINITY) return stop;
    if (stop >= 0 && this.breakpoints.keys[stop] <= likely) return stop;
    return this.select(band, slope, Number.POSITIVE_INFINITY);
  }

  /** Where the slope ends, among the breakpoints of the band within a step of `longest`. */
  private select(band: Band, slope: number, longest: number): number {
    this.breakpoints.clear();
    const reach = this.longestStep(longest);
    this.addOrders(band, reach);
    this.addSlacks(this.basis.keepsBits ? Number.POSITIVE_INFINITY : reach);
    return this.breakpoints.select(slope);
  }

  /** The step at which the first entry of the price reaches 0, if that is less than `most`. */
  private longestStep(most: number): number {
    const { direction } = this;
    const { m, price } = this.basis;
    let longest = most;
    for (let i = 0; i < m; i++) {
      if (price[i] < -AMPLY * longest * direction[i])
        longest = Math.min(longest, -price[i] / direction[i]);
    }
    return longest;
  }

  /** No price may pass 0, so a slack takes away any slope. */
  private addSlacks(longest: number): void {
    const { m, price } = this.basis;
    for (let i = 0; i < m; i++) {
      const fall = -this.direction[i];
      if (!(price[i] <= AMPLY * longest * fall && fall > 0)) continue;
      const key = price[i] > 0 ? price[i] / fall : this.tieBreak.key(~i, fall);
      this.breakpoints.add(~i, key, Number.POSITIVE_INFINITY);
    }
  }

  /** The scan writes into the empty breakpoints, which then take the place of its entries. */
  private addOrders(band: Band, longest: number): void {
    const { basis, direction, mayTie, breakpoints, panel } = this;
    const { price, side } = basis;
    const count = panel?.load(band)
      ? panel.cross(band, price, direction, longest, 10 * mayTie, breakpoints)
      : band.scans.cross(band, side, price, direction, longest, mayTie, breakpoints);
    const { variables, keys: margins, weights: alongs } = breakpoints;
    for (let h = 0; h < count; h++) {
      const k = variables[h];
      const weight = side[k] * alongs[h];
      const lead = side[k] * margins[h];
      if (!(weight > 0)) continue;
      if (lead > mayTie) breakpoints.add(k, lead / weight, weight * basis.copies(k));
      else this.addNearTie(k, lead, weight);
    }
  }

  private addNearTie(k: number, lead: number, weight: number): void {
    const { basis } = this;
    const size = basis.arithmetic.absoluteDot(
      basis.orders.consumption,
      k * basis.m,
      this.direction,
    );
    if (unlessCancelled(weight, size) === 0) return;
    const tied = lead <= TIE_TOLERANCE * basis.marginSize(k);
    const key = tied ? this.tieBreak.key(k, weight) : lead / weight;
    this.breakpoints.add(k, key, weight * basis.copies(k));
  }
}
