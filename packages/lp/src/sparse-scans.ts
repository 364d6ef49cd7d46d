import type { Orders } from "./orders.ts";
import type { Crossings, Members, Scans } from "./scans.ts";

/** Lists of entries pay once there are this many resources, and at most this share are used. */
const MANY_RESOURCES = 12;
const SPARSE = 0.25;

/** Whether some orders spread over the window use few of many resources. */
export function isSparse(
  { resources: m, consumption }: Orders,
  first: number,
  end: number,
): boolean {
  if (m < MANY_RESOURCES) return false;
  const stride = Math.ceil((end - first) / 64) | 1;
  let excess = 0;
  for (let k = first; k < end; k += stride) {
    for (let i = 0; i < m; i++) excess += Number(consumption[k * m + i] !== 0) - SPARSE;
  }
  return excess < 0;
}

/**
 * The scans for orders that use few of the resources. They read one list of the entries that are
 * not 0, and give the same bits as the dense scans. Bands then keep no copy of the consumption.
 */
export class SparseScans implements Scans {
  readonly copiesConsumption = false;
  private readonly orders: Orders;
  /** Order k has the entries from `starts[k]` to `starts[k + 1] - 1`. */
  readonly starts: Int32Array;
  resources = new Int32Array(0);
  amounts = new Float64Array(0);
  private end = 0;

  constructor(orders: Orders) {
    this.orders = orders;
    this.starts = new Int32Array(orders.count + 1);
  }

  /** Lists the entries of the orders before `end`. */
  follow(end: number): void {
    const { resources: m, consumption } = this.orders;
    for (; this.end < end; this.end++) {
      let at = this.starts[this.end];
      if (at + m > this.amounts.length) this.grow(2 * (at + m));
      for (let i = 0; i < m; i++) {
        const amount = consumption[this.end * m + i];
        if (amount === 0) continue;
        this.resources[at] = i;
        this.amounts[at++] = amount;
      }
      this.starts[this.end + 1] = at;
    }
  }

  measure(band: Members, side: Int8Array, price: Float64Array, out: Float64Array): void {
    const { starts, resources, amounts } = this;
    const { members, rewards, nearness, start, size } = band;
    for (let h = start; h < size; h++) {
      const k = members[h];
      let cost = 0;
      for (let at = starts[k], end = starts[k + 1]; at < end; at++) {
        cost += amounts[at] * price[resources[at]];
      }
      out[h - start] = side[k] * (rewards[h] - cost) * nearness[h];
    }
  }

  cross(
    { members, rewards, start, size }: Members,
    side: Int8Array,
    price: Float64Array,
    direction: Float64Array,
    longest: number,
    tie: number,
    { variables, keys, weights }: Crossings,
  ): number {
    const { starts, resources, amounts } = this;
    let count = 0;
    for (let h = start; h < size; h++) {
      const k = members[h];
      let cost = 0;
      let along = 0;
      for (let at = starts[k], end = starts[(k + 1) | 0]; at < end; at++) {
        const i = resources[at];
        const amount = amounts[at];
        cost += amount * price[i];
        along += amount * direction[i];
      }
      const margin = rewards[h] - cost;
      variables[count] = k;
      keys[count] = margin;
      weights[count] = along;
      count += 1 - +(side[k] * (margin - longest * along) > tie);
    }
    return count;
  }

  copy(band: Members, places: Int32Array, count: number, to: Members): void {
    for (let g = 0; g < count; g++) {
      to.members[to.size + g] = band.members[places[g]];
      to.rewards[to.size + g] = band.rewards[places[g]];
      to.nearness[to.size + g] = band.nearness[places[g]];
    }
  }

  total(band: Members, weights: Float64Array, resource: number, out: Float64Array): void {
    const { starts, resources, amounts } = this;
    const { resources: m, consumption } = this.orders;
    out.fill(0);
    for (let h = band.start; h < band.size; h++) {
      const k = band.members[h];
      const weight = resource < 0 ? weights[h] : weights[h] * consumption[k * m + resource];
      if (weight === 0) continue;
      for (let at = starts[k]; at < starts[k + 1]; at++) out[resources[at]] += weight * amounts[at];
    }
  }

  private grow(room: number): void {
    const { resources, amounts } = this;
    this.resources = new Int32Array(room);
    this.amounts = new Float64Array(room);
    this.resources.set(resources);
    this.amounts.set(amounts);
  }
}
