import type { Orders } from "./orders.ts";
import { type Members, type Scans, scansFor } from "./scans.ts";

/**
 * The orders that can change side while the price stays within `radius` of `centre`. It keeps its
 * own copy of them: orders picked from all over a long path would each miss the processor's cache.
 */
export class Band implements Members {
  members: Int32Array;
  rewards: Float64Array;
  consumption: Float64Array;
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
  readonly scans: Scans;
  private readonly m: number;

  /** An empty band with room for `orders`, whose arrays it uses as its own. */
  constructor(orders: Orders) {
    this.m = orders.resources;
    this.scans = scansFor(this.m);
    this.members = new Int32Array(orders.count);
    this.rewards = orders.rewards;
    this.consumption = orders.consumption;
    this.nearness = new Float64Array(orders.count);
    this.centre = new Float64Array(orders.resources);
  }

  get count(): number {
    return this.size - this.start;
  }

  /** Copies in the members of another band that stand at the first `count` of `places`. */
  append(source: Band, places: Int32Array, count: number): void {
    if (this.size + count > this.members.length) this.grow(256 + 2 * (this.size + count));
    this.scans.copy(source, places, count, this);
    this.size += count;
  }

  private grow(room: number): void {
    const { members, rewards, consumption, nearness } = this;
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
