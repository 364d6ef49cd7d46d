import type { Basis } from "./basis.ts";
import { TIE_TOLERANCE } from "./tolerance.ts";

/** A step that ends within this share of the apex has missed it only by rounding. */
const NEAR = 1e-10;

/**
 * A price at which every order of the window ties, as 1, 1, … is when the reward is Σaᵢ. Any side
 * is right there, so every band is valid there too, however far away its centre is. The price can
 * then go to the apex and back without a look at the other orders.
 */
export class Apex {
  private readonly basis: Basis;
  private readonly price: Float64Array;
  private isKnown = false;
  /** The orders before this one have been seen to tie. */
  private end = 0;

  constructor(basis: Basis) {
    this.basis = basis;
    this.price = new Float64Array(basis.m);
  }

  /** Tries the basis's price, unless one is known. */
  seek(): void {
    if (this.isKnown) return;
    this.price.set(this.basis.price);
    this.isKnown = true;
    this.end = this.basis.first;
    this.follow();
  }

  /** Forgets it if an order that has joined the window does not tie. */
  follow(): void {
    const { basis, price } = this;
    for (; this.isKnown && this.end < basis.end; this.end++) {
      const margin = Math.abs(basis.marginAt(this.end, price));
      this.isKnown = margin <= TIE_TOLERANCE * basis.marginSizeAt(this.end, price);
    }
  }

  isAt(price: Float64Array): boolean {
    if (!this.isKnown) return false;
    for (let i = 0; i < price.length; i++) if (price[i] !== this.price[i]) return false;
    return true;
  }

  /** Moves `price` on to the apex if it is all but there. The certificate still judges it. */
  attract(price: Float64Array): void {
    if (!this.isKnown) return;
    for (let i = 0; i < price.length; i++) {
      if (!(Math.abs(price[i] - this.price[i]) <= NEAR * this.price[i])) return;
    }
    price.set(this.price);
  }
}
