import { writtenOut } from "./written-out.ts";

/** Some orders side by side. Those at places `start` to `size - 1` count. */
export interface Members {
  /** Rising order numbers. */
  readonly members: Int32Array;
  readonly rewards: Float64Array;
  readonly consumption: Float64Array;
  /** 1 / length of each order. An order that uses nothing gets an infinite or NaN distance. */
  readonly nearness: Float64Array;
  readonly start: number;
  readonly size: number;
}

/** The orders that a step may pass: each one's number, u − a·price and a·direction. */
export interface Crossings {
  readonly variables: Int32Array;
  readonly keys: Float64Array;
  readonly weights: Float64Array;
}

/** The loops over a band, where most of the time goes. */
export interface Scans {
  /** Whether a band needs its own copy of its members' consumption. */
  readonly copiesConsumption: boolean;
  /** Writes side × (u − a·price) × nearness for each member, from `out[0]` on. */
  measure(band: Members, side: Int8Array, price: Float64Array, out: Float64Array): void;
  /** Writes and counts the members that lead by at most `tie` after a step of `longest`. */
  cross(
    band: Members,
    side: Int8Array,
    price: Float64Array,
    direction: Float64Array,
    longest: number,
    tie: number,
    out: Crossings,
  ): number;
  /** Writes the members at the first `count` of `places` after the last member of `to`. */
  copy(band: Members, places: Int32Array, count: number, to: Members): void;
  /** Writes Σ weightₕ aₕ to `out`. Unless `resource` is -1, each weight is times its use of that. */
  total(band: Members, weights: Float64Array, resource: number, out: Float64Array): void;
}

/** Written out for one m, which keeps the price in registers and halves the time of a scan. */
export const scansFor = writtenOut<Scans>(({ m, each, load, times }) => {
  const band = "{ members, rewards, consumption, nearness, start, size }";
  const order = load("a", "consumption", "at");
  return `{
    copiesConsumption: true,
    measure(${band}, side, price, out) {
      ${load("price")}
      for (let h = start, at = start * ${m}; h < size; h++, at += ${m}) {
        ${order}
        out[h - start] = side[members[h]] * (rewards[h] - (${times("a", "price")})) * nearness[h];
      }
    },
    cross(${band}, side, price, direction, longest, tie, { variables: orders, keys: margins, weights: alongs }) {
      ${load("price")} ${load("direction")}
      let count = 0;
      for (let h = start, at = start * ${m}; h < size; h++, at += ${m}) {
        ${order}
        const k = orders[count] = members[h];
        const margin = margins[count] = rewards[h] - (${times("a", "price")});
        const along = alongs[count] = ${times("a", "direction")};
        // No branch: the processor could not predict it.
        count += 1 - (side[k] * (margin - longest * along) > tie);
      }
      return count;
    },
    copy(${band}, places, count, to) {
      const { members: numbers, rewards: gains, consumption: uses, nearness: nears, size: end } = to;
      for (let g = 0; g < count; g++) {
        const h = places[g];
        const at = h * ${m};
        const into = (end + g) * ${m};
        ${order}
        ${each((i) => `uses[(into + ${i}) | 0] = a${i};`)}
        numbers[end + g] = members[h];
        gains[end + g] = rewards[h];
        nears[end + g] = nearness[h];
      }
    },
    total({ consumption, start, size }, weights, resource, out) {
      ${each((i) => `let sum${i} = 0;`)}
      for (let h = start, at = start * ${m}; h < size; h++, at += ${m}) {
        const weight = resource < 0 ? weights[h] : weights[h] * consumption[at + resource];
        ${each((i) => `sum${i} += weight * consumption[(at + ${i}) | 0];`)}
      }
      ${each((i) => `out[${i}] = sum${i};`)}
    },
  }`;
});
