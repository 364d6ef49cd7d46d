import { type Orders, TypeIndex } from "@regretlab/lp";
import { Profile } from "./profile.ts";
import type { Cloud } from "./quadrature.ts";

/** A model with more kinds of order than this counts as continuous. */
export const MAX_TYPES = 2000;
/** The most entries in a table of counts. */
const TABLE = 4_000_000;

/** The kinds of order of a model that has few, and how many of each are expected. */
export interface Types {
  readonly index: TypeIndex;
  readonly orders: Orders;
  readonly counts: Profile;
  /** Whether the counts are exact, and not a sample's. */
  readonly isListed: boolean;
}

/** Numbers the kinds of order, or of consumption. Undefined where there are too many. */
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

/** `isSteady` says that the distribution is the same all along the horizon. */
export function typesOf(
  cloud: Cloud,
  isSteady: boolean,
  isListed: boolean,
): { types: Types; typeOf: Int32Array } | undefined {
  const classes = classify(cloud.orders);
  if (!classes) return undefined;
  const { index, typeOf } = classes;
  const blocks = cloud.edges.length - 1;
  const stride = isSteady ? blocks : Math.ceil((blocks * index.count) / TABLE);
  const isKept = (_: number, b: number): boolean => b % stride === 0 || b === blocks;
  const merged = {
    ...cloud,
    edges: cloud.edges.filter(isKept),
    starts: cloud.starts.filter(isKept),
  };
  const counts = new Profile(merged, index.count, (k, sums) => {
    sums[typeOf[k]] += cloud.weights[k];
  });
  return { types: { index, orders: index.orders(), counts, isListed }, typeOf };
}
