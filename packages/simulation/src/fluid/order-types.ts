import { type Orders, TypeIndex } from "@regretlab/lp";
import { Profile } from "./profile.ts";
import type { Quadrature } from "./quadrature.ts";

/** A model with more types of order than this counts as continuous. */
export const MAX_TYPES = 2000;
/** Blocks are merged until the table of expected counts has at most this many entries. */
const MAX_TABLE_ENTRIES = 4_000_000;

/** The types of order of a model that has few, and how many of each are expected. */
export interface OrderTypes {
  readonly index: TypeIndex;
  readonly orders: Orders;
  readonly counts: Profile;
  /** Whether the counts are exact, and not a sample's. */
  readonly isExact: boolean;
}

/** Numbers the distinct orders, or consumptions. Gives undefined if they are too many. */
export function classify(
  { count, resources: m, rewards, consumption }: Orders,
  byReward = true,
): { index: TypeIndex; typeOf: Int32Array } | undefined {
  const index = new TypeIndex(m);
  const typeOf = new Int32Array(count);
  for (let k = 0; k < count; k++) {
    typeOf[k] = index.add(byReward ? rewards[k] : 0, consumption, k * m);
    if (typeOf[k] === MAX_TYPES) return undefined;
  }
  return { index, typeOf };
}

/** Gives undefined if the types are too many. A stationary model needs only one block. */
export function findOrderTypes(
  quadrature: Quadrature,
  isStationary: boolean,
  isExact: boolean,
): { types: OrderTypes; typeOf: Int32Array } | undefined {
  const classes = classify(quadrature.orders);
  if (!classes) return undefined;
  const { index, typeOf } = classes;
  const blocks = quadrature.edges.length - 1;
  const stride = isStationary ? blocks : Math.ceil((blocks * index.count) / MAX_TABLE_ENTRIES);
  const isKept = (_: number, b: number): boolean => b % stride === 0 || b === blocks;
  const merged = {
    ...quadrature,
    edges: quadrature.edges.filter(isKept),
    starts: quadrature.starts.filter(isKept),
  };
  const counts = new Profile(merged, index.count, (k, sums) => {
    sums[typeOf[k]] += quadrature.weights[k];
  });
  return { types: { index, orders: index.orders(), counts, isExact }, typeOf };
}
