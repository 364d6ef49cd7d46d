import { DecidingLp } from "./deciding-lp.ts";
import { FastLp } from "./fast-lp.ts";
import { HighsLp } from "./highs-lp.ts";
import { type Lp, type Sign, UnconfirmedError } from "./lp.ts";
import type { Orders } from "./orders.ts";

export const SOLVERS = ["auto", "highs"] as const;
export type SolverName = (typeof SOLVERS)[number];

/** Makes LPs with the chosen solver, counts their fallbacks, and frees them together. */
export class Solver {
  /** Solves that the fast path could not confirm and handed to HiGHS. */
  fallbacks = 0;
  private readonly name: SolverName;
  /** Only those of HiGHS need freeing. A plug-in may make an LP for every order. */
  private readonly made: Lp[] = [];

  constructor(name: SolverName) {
    this.name = name;
  }

  /** `capacity` only sets the scale of each resource's tolerance. */
  lp(orders: Orders, capacity: Float64Array): Lp {
    return this.open(orders, capacity, () => new FastLp(orders, capacity));
  }

  /** The same prices, often sooner, for a caller whose results do not depend on their last bits. */
  decidingLp(orders: Orders, capacity: Float64Array): Lp {
    return this.open(orders, capacity, () => new DecidingLp(orders, capacity));
  }

  dispose(): void {
    for (const lp of this.made.splice(0)) lp.dispose();
  }

  private open(orders: Orders, capacity: Float64Array, fast: () => Lp): Lp {
    const withHighs = (): Lp => {
      const lp = new HighsLp(orders, capacity);
      this.made.push(lp);
      return lp;
    };
    return this.name === "highs"
      ? withHighs()
      : new FallbackLp(fast(), withHighs, () => this.fallbacks++);
  }
}

/** Asks a second LP for each solve that the first cannot confirm. */
export class FallbackLp implements Lp {
  private readonly preferred: Lp;
  private readonly makeReserve: () => Lp;
  private readonly onFallback: () => void;
  private reserve: Lp | undefined;
  private last: Lp;

  constructor(preferred: Lp, makeReserve: () => Lp, onFallback: () => void) {
    this.preferred = preferred;
    this.makeReserve = makeReserve;
    this.onFallback = onFallback;
    this.last = preferred;
  }

  price(first: number, end: number, stock: Float64Array): Float64Array {
    try {
      this.last = this.preferred;
      return this.preferred.price(first, end, stock);
    } catch (error) {
      if (!(error instanceof UnconfirmedError)) throw error;
      this.onFallback();
      this.reserve ??= this.makeReserve();
      this.last = this.reserve;
      return this.reserve.price(first, end, stock);
    }
  }

  provedSign(first: number, end: number, stock: Float64Array, u: number, a: Float64Array): Sign {
    return this.preferred.provedSign(first, end, stock, u, a);
  }

  value(): number {
    return this.last.value();
  }

  dispose(): void {
    this.preferred.dispose();
    this.reserve?.dispose();
  }
}
