import { allocateOrders, type Orders } from "@regretlab/lp";

/** Gives the arrays for a path. They may hold old numbers, so the caller must set every entry. */
export type Allocate = typeof allocateOrders;

/** The buffers of a longer path are not kept, so an idle thread holds no more than twice 64 MB. */
const MAX_KEPT_ENTRIES = 8_000_000;

/** Gives the same buffers for each path of the same size, which is quicker than new memory. */
export function createReusingAllocator(): Allocate {
  let kept: Orders | undefined;
  return (count, resources) => {
    if (kept?.count === count && kept.resources === resources) {
      // The views are new, so that nothing cached for the last path is taken for this one's.
      const [rewards, consumption] = [kept.rewards.subarray(), kept.consumption.subarray()];
      return { count, resources, rewards, consumption, times: undefined };
    }
    const orders = allocateOrders(count, resources);
    kept = count * (resources + 1) <= MAX_KEPT_ENTRIES ? orders : undefined;
    return orders;
  };
}
