/// <reference path="./text.d.ts" />
import table from "sobol/dims161.txt";

const BITS = 32;

/** Joe and Kuo's table has a header, and no row for the first dimension. */
const ROWS = table.trim().split("\n");
export const SOBOL_DIMENSIONS = ROWS.length;

function computeDirections(dimension: number): Int32Array {
  const directions = Int32Array.from({ length: BITS }, (_, k) => 1 << (BITS - 1 - k));
  if (dimension === 0) return directions;
  const [, degree, polynomial, ...initial] = ROWS[dimension].trim().split(/\s+/).map(Number);
  for (let k = 0; k < BITS; k++) {
    if (k < degree) {
      directions[k] = initial[k] << (BITS - 1 - k);
      continue;
    }
    directions[k] = directions[k - degree] ^ (directions[k - degree] >>> degree);
    for (let back = 1; back < degree; back++) {
      if ((polynomial >>> (degree - 1 - back)) & 1) directions[k] ^= directions[k - back];
    }
  }
  return directions;
}

/**
 * One coordinate of Sobol's sequence, with Matoušek's scrambling: each point is uniform, and the
 * points together stay evenly spread. Independent scramblings give independent estimates.
 */
export class SobolCoordinate {
  private readonly directions: Int32Array;
  private index = 0;
  private point: number;

  /** `dimension` counts from 0. `bits` gives 32 random bits. */
  constructor(dimension: number, bits: () => number) {
    // Each digit also flips a random choice of the finer ones.
    const flips = Array.from({ length: BITS }, (_, at) => (1 << at) | (bits() & ((1 << at) - 1)));
    this.directions = computeDirections(dimension).map((direction) =>
      flips.reduce((sum, flip, at) => ((direction >>> at) & 1 ? sum ^ flip : sum), 0),
    );
    this.point = bits();
  }

  /** The next point's coordinate, in (0, 1). */
  uniform(): number {
    const { point } = this;
    this.index++;
    this.point ^= this.directions[31 - Math.clz32(this.index & -this.index)];
    return ((point >>> 0) + 0.5) / 0x100000000;
  }
}
