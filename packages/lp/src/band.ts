import type { Orders } from "./orders.ts";

/**
 * The orders that can change side while the price stays within `radius` of `centre`. It keeps its
 * own copy of them: orders picked from all over a long path would each miss the processor's cache.
 */
export class Band {
  /** Rising order numbers; those from `start` to `size - 1` are in the window. */
  members: Int32Array;
  rewards: Float64Array;
  consumption: Float64Array;
  /** 1 / length of each order. An order that uses nothing gets an infinite or NaN distance. */
  nearness: Float64Array;
  start = 0;
  size = 0;
  readonly centre: Float64Array;
  radius = Number.POSITIVE_INFINITY;
  /** Orders nearer than this to the centre are members: a little more than `radius`. */
  reach = Number.POSITIVE_INFINITY;
  /** The size at which added orders have made it too large. */
  limit = 0;
  /** Most members tie at the centre, so no narrower band would save work. */
  narrowest = false;
  private readonly m: number;

  /** An empty band with room for `orders`, whose arrays it uses as its own. */
  constructor(orders: Orders) {
    this.m = orders.resources;
    this.members = new Int32Array(orders.count);
    this.rewards = orders.rewards;
    this.consumption = orders.consumption;
    this.nearness = new Float64Array(orders.count);
    this.centre = new Float64Array(orders.resources);
  }

  get count(): number {
    return this.size - this.start;
  }

  /** Copies in the member at place `h` of another band. */
  append(source: Band, h: number): void {
    if (this.size === this.members.length) this.grow();
    const { m, consumption } = this;
    const at = this.size++;
    this.members[at] = source.members[h];
    this.rewards[at] = source.rewards[h];
    this.nearness[at] = source.nearness[h];
    const from = source.consumption;
    for (let i = 0; i < m; i++) consumption[at * m + i] = from[h * m + i];
  }

  /**
   * Writes side × (u − a·price) × nearness for each member, from `out[0]` on. It is signed, so that
   * an order on the wrong side is in every band and meets the certificate.
   */
  measure(price: Float64Array, side: Int8Array, out: Float64Array): void {
    const { m, members, rewards, consumption, nearness, start } = this;
    const last = this.size - 1;
    // Four orders at a time take half as long as one by one. The last may be done more than once.
    for (let h0 = start; h0 <= last; h0 += 4) {
      const h1 = Math.min(h0 + 1, last);
      const h2 = Math.min(h0 + 2, last);
      const h3 = Math.min(h0 + 3, last);
      const at0 = h0 * m;
      const at1 = h1 * m;
      const at2 = h2 * m;
      const at3 = h3 * m;
      let cost0 = 0;
      let cost1 = 0;
      let cost2 = 0;
      let cost3 = 0;
      for (let i = 0; i < m; i++) {
        const entry = price[i];
        cost0 += consumption[at0 + i] * entry;
        cost1 += consumption[at1 + i] * entry;
        cost2 += consumption[at2 + i] * entry;
        cost3 += consumption[at3 + i] * entry;
      }
      out[h0 - start] = side[members[h0]] * (rewards[h0] - cost0) * nearness[h0];
      out[h1 - start] = side[members[h1]] * (rewards[h1] - cost1) * nearness[h1];
      out[h2 - start] = side[members[h2]] * (rewards[h2] - cost2) * nearness[h2];
      out[h3 - start] = side[members[h3]] * (rewards[h3] - cost3) * nearness[h3];
    }
  }

  private grow(): void {
    const { members, rewards, consumption, nearness } = this;
    const room = 256 + 2 * this.size;
    this.members = new Int32Array(room);
    this.rewards = new Float64Array(room);
    this.consumption = new Float64Array(room * this.m);
    this.nearness = new Float64Array(room);
    this.members.set(members);
    this.rewards.set(rewards);
    this.consumption.set(consumption);
    this.nearness.set(nearness);
  }
}
