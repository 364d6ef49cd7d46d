import type { Band } from "./band.ts";
import type { Bands } from "./bands.ts";
import { BASIC, type Basis } from "./basis.ts";
import { Nest } from "./nest.ts";
import type { TieBreak } from "./tie-break.ts";
import { TIE_TOLERANCE } from "./tolerance.ts";

/**
 * Bands of the orders that tie at the price, around the tie-break's second price. A pivot that
 * leaves the price where it is may pass any tied orders, so these bands only choose among pivots
 * that are all sound.
 */
export class TiedBands extends Nest {
  private readonly bands: Bands;
  private readonly tieBreak: TieBreak;

  constructor(basis: Basis, bands: Bands, tieBreak: TieBreak) {
    super(basis, bands.metric, tieBreak.price);
    this.bands = bands;
    this.tieBreak = tieBreak;
  }

  distancesIn({ members, nearness, start, size }: Band): Float64Array {
    const { basis, tieBreak } = this;
    const distances = basis.scratch.keys;
    for (let h = start; h < size; h++) {
      const k = members[h];
      const ties =
        this.depth > 0 || Math.abs(basis.margin(k)) <= TIE_TOLERANCE * basis.marginSize(k);
      if (basis.side[k] === BASIC) distances[h - start] = 0;
      else distances[h - start] = ties ? tieBreak.lead(k) * nearness[h] : Number.POSITIVE_INFINITY;
    }
    return distances;
  }

  protected outermost(): Band {
    return this.bands.innermost;
  }
}
