import type { Bands } from "./bands.ts";
import type { Basis } from "./basis.ts";
import { Cushion } from "./cushion.ts";
import type { Sign } from "./lp.ts";
import { dot } from "./orders.ts";
import type { Solution } from "./solution.ts";
import { CLEARANCE } from "./tolerance.ts";

// These choose between proving and solving, so they change the time taken and never an answer.
/** A cushion is worn out once the stock alone strains it this much. */
const WORN = 0.85;
/** A worn cushion asks for a larger one; an order too near the price, for a smaller one. */
const GROW = 1.3;
const SHRINK = 0.9;
/** A sound cushion is replaced once the size asked for falls to this share of its own. */
const TOO_LARGE = 0.6;
const LONGEST_PAUSE = 500;
/** A cushion has at least this many members for each pair of tight resources. */
const PER_PAIR = 2.5;
const PAYS = 2;

/**
 * Proves the sign of u − a·p at the optimal price p without finding p.
 *
 * The optimal value V is concave in the stock b, and p is a slope of it, so for any t > 0
 * t a·p ≤ V(b) − V(b − t a). The dual objective at the cushion's centre c bounds V(b) from above,
 * and a feasible solution from the cushion bounds V(b − t a) from below: a·p ≤ a·c + gap / t.
 * An order that gains at c therefore gains at p if the cushion can spare t = gap / (u − a·c) of it.
 * For an order that loses, the same holds with t and the inequality reversed.
 */
export class Shortcut {
  private readonly basis: Basis;
  private readonly bands: Bands;
  private readonly solution: Solution;
  private readonly cushion: Cushion;
  private readonly shifted: Float64Array;
  /** The members asked of the next cushion, and of the present one: 0 if there is none. */
  private wanted = 0;
  private size = 0;
  /** The orders that the last cushion decided, and the solves for which no new one is built. */
  private proofs = Number.POSITIVE_INFINITY;
  private pause = 0;
  private paused = 0;

  constructor(basis: Basis, bands: Bands, solution: Solution) {
    this.basis = basis;
    this.bands = bands;
    this.solution = solution;
    this.cushion = new Cushion(basis, bands);
    this.shifted = new Float64Array(basis.m);
  }

  sign(reward: number, a: Float64Array): Sign {
    const { cushion, shifted } = this;
    const { stock, scale } = this.solution;
    if (this.size === 0) return 0;
    // The cushion's own sums are only safe for orders within the scale.
    if (this.solution.oversize > 1 || !cushion.follow(scale)) {
      this.size = 0;
      return 0;
    }
    // The proof is for an order moved towards the price, so that the real one is clear of a tie.
    const sign = reward > dot(a, 0, cushion.centre) ? 1 : -1;
    for (let i = 0; i < a.length; i++) shifted[i] = a[i] + sign * CLEARANCE * Math.abs(a[i]);
    const margin = reward - sign * CLEARANCE * Math.abs(reward) - dot(shifted, 0, cushion.centre);
    // A little more than is needed, since an order that pays 0 would still tie at a price of 0.
    const amount = (-1.001 * cushion.gap) / margin;
    if (sign * margin > 0 && cushion.strain(stock, amount, shifted) <= 1) {
      this.proofs++;
      return sign;
    }
    if (!(cushion.strain(stock, 0, a) < WORN)) {
      this.wanted = GROW * this.size;
      this.size = 0;
    }
    return 0;
  }

  /** Called after each solve, when the price is the best centre that a cushion can have. */
  renew(): void {
    const { stock, scale } = this.solution;
    this.wanted *= SHRINK;
    // A new cushion would read every tied order.
    if (!this.basis.keepsBits && this.bands.isHeldByTies()) return;
    if (this.size > 0 && this.wanted > TOO_LARGE * this.size) return;
    const tight = this.cushion.countTight(this.wanted, stock);
    // With fewer members, their chance imbalance alone would wear the cushion out.
    const size = Math.max(this.wanted, 8 + PER_PAIR * tight * tight);
    this.wanted = size;
    if (this.size > 0 && size > TOO_LARGE * this.size) return;
    // It leaves about `size × tight` orders of the window undecided, and costs as much again.
    const pays =
      this.solution.oversize <= 1 && PAYS * size * tight < this.basis.end - this.basis.first;
    this.size = pays && this.isDue() && this.cushion.build(size, stock, scale) ? size : 0;
  }

  /** Each cushion in a row that decides nothing doubles the wait for the next. */
  private isDue(): boolean {
    // Which orders are solved for shows in the last bits of later prices.
    if (this.proofs > 0 || this.basis.keepsBits) this.pause = 0;
    if (this.paused++ < this.pause) return false;
    this.pause = Math.min(LONGEST_PAUSE, 2 * this.pause + 1);
    this.paused = 0;
    this.proofs = 0;
    return true;
  }
}
