import { blockAt, type Quadrature } from "./quadrature.ts";

/** Expected amounts along the horizon, spread evenly within each block. */
export class Profile {
  readonly edges: Float64Array;
  readonly width: number;
  /** For each edge, the amounts from there on. Summing backwards keeps the last ones accurate. */
  readonly tails: Float64Array;

  /** `add` adds the amounts of the quadrature's order k to `sums`. */
  constructor(
    { edges, starts }: Quadrature,
    width: number,
    add: (k: number, sums: Float64Array) => void,
  ) {
    this.edges = edges;
    this.width = width;
    this.tails = new Float64Array(edges.length * width);
    const sums = new Float64Array(width);
    for (let block = edges.length - 2; block >= 0; block--) {
      for (let k = starts[block]; k < starts[block + 1]; k++) add(k, sums);
      for (let i = 0; i < width; i++) this.tails[block * width + i] = sums[i];
    }
  }

  /** The amounts of the one order that brings the position to `passed`. */
  at(passed: number, out: Float64Array): Float64Array {
    return this.read(passed, 1, 0, out);
  }

  /** The amounts of the orders after that one. */
  after(passed: number, out: Float64Array): Float64Array {
    return this.read(passed, 0, 1, out);
  }

  /** The sum of `at` and `after`. */
  from(passed: number, out: Float64Array): Float64Array {
    return this.read(passed, 1, 1, out);
  }

  private read(passed: number, own: number, later: number, out: Float64Array): Float64Array {
    const { edges, tails, width } = this;
    const block = blockAt(edges, passed);
    const end = edges[block + 1];
    const share = (own + later * Math.max(0, end - passed)) / (end - edges[block]);
    for (let i = 0, at = block * width; i < width; i++, at++) {
      const rest = tails[at + width];
      out[i] = share * (tails[at] - rest) + later * rest;
    }
    return out;
  }
}

/** The expected use of each resource, when each order is served to its share. */
export function computeUse(quadrature: Quadrature, shareOf: (k: number) => number): Profile {
  const { consumption, resources: m } = quadrature.orders;
  return new Profile(quadrature, m, (k, sums) => {
    const amount = quadrature.weights[k] * shareOf(k);
    for (let i = 0; i < m; i++) sums[i] += amount * consumption[k * m + i];
  });
}
