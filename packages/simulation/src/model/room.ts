import { allocateOrders, type Orders } from "@regretlab/lp";

/** Gives arrays for a path. They may hold anything, so whoever draws sets every entry. */
export type Allocate = typeof allocateOrders;

/** Where a replication's orders and first sample are put. */
export interface Room {
  readonly orders: Allocate;
  readonly sample: Allocate;
}

/** A longer path is not kept, so an idle thread holds no more than twice 64 MB. */
const MOST_KEPT = 8_000_000;

export const FRESH_ROOM: Room = { orders: allocateOrders, sample: allocateOrders };

/**
 * Each replication overwrites the one before, which saves the system's work on new memory. It is only
 * for those who are done with an instance before they draw the next, which no plug-in is known to be.
 */
export function createBufferPool(): Room {
  return { orders: reusing(), sample: reusing() };
}

function reusing(): Allocate {
  let kept: Orders | undefined;
  return (count, resources) => {
    if (kept?.count === count && kept.resources === resources) {
      // New views, so that nothing which was noted about the last path can be taken for this one's.
      const [rewards, consumption] = [kept.rewards.subarray(), kept.consumption.subarray()];
      return { count, resources, rewards, consumption, times: undefined };
    }
    const orders = allocateOrders(count, resources);
    kept = count * (resources + 1) <= MOST_KEPT ? orders : undefined;
    return orders;
  };
}
