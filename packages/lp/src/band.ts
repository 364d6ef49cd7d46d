import type { Members, Scans } from "./scans.ts";

const NOTHING = new Float64Array(0);
const NOBODY = new Int32Array(0);

let editions = 0;

/**
 * The orders that can change side while the price stays within `radius` of `centre`. It keeps its
 * own copy of them: orders picked from all over a long path would each miss the processor's cache.
 */
export class Band implements Members {
  members: Int32Array = NOBODY;
  rewards: Float64Array = NOTHING;
  consumption: Float64Array = NOTHING;
  nearness: Float64Array = NOTHING;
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
  /** No other band has it, and it lasts while members are only added or passed. */
  edition = editions++;
  readonly scans: Scans;

  constructor(m: number, scans: Scans) {
    this.scans = scans;
    this.centre = new Float64Array(m);
  }

  get count(): number {
    return this.size - this.start;
  }

  clear(): void {
    this.start = 0;
    this.size = 0;
    this.edition = editions++;
  }

  /** Forgets the members before order `first`. */
  from(first: number): this {
    while (this.start < this.size && this.members[this.start] < first) this.start++;
    return this;
  }

  /** Copies in the members of another band that stand at the first `count` of `places`. */
  append(source: Band, places: Int32Array, count: number): void {
    if (this.size + count > this.members.length) this.grow(64 + 2 * (this.size + count));
    this.scans.copy(source, places, count, this);
    this.size += count;
  }

  /** One buffer holds all four arrays, since each buffer costs a microsecond or two. */
  private grow(room: number): void {
    const { members, rewards, consumption, nearness, size } = this;
    const width = this.scans.copiesConsumption ? this.centre.length : 0;
    const buffer = new ArrayBuffer(room * (20 + 8 * width));
    this.rewards = new Float64Array(buffer, 0, room);
    this.nearness = new Float64Array(buffer, 8 * room, room);
    this.consumption = new Float64Array(buffer, 16 * room, width * room);
    this.members = new Int32Array(buffer, (16 + 8 * width) * room, room);
    if (size === 0) return;
    this.members.set(members);
    this.rewards.set(rewards);
    this.consumption.set(consumption);
    this.nearness.set(nearness);
  }
}
