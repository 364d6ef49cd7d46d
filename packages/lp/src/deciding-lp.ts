import { FastLp } from "./fast-lp.ts";
import { guessedBasis } from "./first-guess.ts";
import type { Lp, Sign } from "./lp.ts";
import { MergedLp } from "./merged-lp.ts";
import type { Orders } from "./orders.ts";

/** A shorter window is quick either way. */
const LONG = 48;

/**
 * The fast path for a caller that only compares rewards with its prices. They pass the same
 * certificate, but are reached by the quickest pivots, so their last bits may differ from those of
 * a `FastLp` that keeps its bits.
 */
export class DecidingLp implements Lp {
  private readonly orders: Orders;
  private readonly capacity: Float64Array;
  private merged: MergedLp | undefined;
  private plain: FastLp | undefined;
  /** The end of the window at which its types are next counted. */
  private countAt = LONG;

  constructor(orders: Orders, capacity: Float64Array) {
    this.orders = orders;
    this.capacity = capacity;
  }

  price(first: number, end: number, stock: Float64Array): Float64Array {
    return (
      this.mergedAt(first, end)?.price(stock) ??
      this.unmerged(first, end, stock).price(first, end, stock)
    );
  }

  /** Over types, a solve seldom needs a pivot, and is then as quick as a proof. */
  provedSign(first: number, end: number, stock: Float64Array, u: number, a: Float64Array): Sign {
    return this.mergedAt(first, end)
      ? 0
      : this.unmerged(first, end, stock).provedSign(first, end, stock, u, a);
  }

  value(): number {
    return (this.merged ?? this.plain)?.value() ?? 0;
  }

  dispose(): void {
    // It holds nothing that the garbage collector cannot free.
  }

  private mergedAt(first: number, end: number): MergedLp | undefined {
    if (this.merged ? !this.merged.follow(first, end) : end >= this.countAt) {
      this.merged = MergedLp.of(this.orders, this.capacity, first, end);
      this.countAt = 2 * end;
      if (this.merged) this.plain = undefined;
    }
    return this.merged;
  }

  private unmerged(first: number, end: number, stock: Float64Array): FastLp {
    this.plain ??= new FastLp(
      this.orders,
      this.capacity,
      guessedBasis(this.orders, first, end, stock),
    );
    return this.plain;
  }
}
