import type { Orders } from "./orders.ts";

const FIRST_ROOM = 8;

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/** Folds the high bits down, since round numbers differ only there. */
function stir(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashOn(hash: number, value: number): number {
  // Adding 0 turns −0 into 0.
  double[0] = value + 0;
  return stir(stir(hash, words[1]), words[0]);
}

/** Numbers the distinct pairs of reward and consumption 0, 1, … in the order that they are added. */
export class TypeIndex {
  private readonly m: number;
  private size = 0;
  private rewards = new Float64Array(FIRST_ROOM);
  private consumption: Float64Array;
  /** An open-addressed table of types, at most half full. −1 marks a free slot. */
  private slots = new Int32Array(2 * FIRST_ROOM).fill(-1);

  constructor(m: number) {
    this.m = m;
    this.consumption = new Float64Array(FIRST_ROOM * m);
  }

  get count(): number {
    return this.size;
  }

  /** The type's index, or −1 if it is absent. */
  find(reward: number, consumption: Float64Array, offset = 0): number {
    return this.slots[this.slotOf(reward, consumption, offset)];
  }

  /** The type's index, which is `count` if it is new. */
  add(reward: number, consumption: Float64Array, offset = 0): number {
    const { m } = this;
    const slot = this.slotOf(reward, consumption, offset);
    if (this.slots[slot] >= 0) return this.slots[slot];
    const type = this.size++;
    this.slots[slot] = type;
    this.rewards[type] = reward;
    for (let i = 0; i < m; i++) this.consumption[type * m + i] = consumption[offset + i];
    if (this.size === this.rewards.length) this.grow();
    return type;
  }

  /** The types so far, in index order. A view, which later additions leave as it is. */
  orders(): Orders {
    return {
      count: this.size,
      resources: this.m,
      rewards: this.rewards.subarray(0, this.size),
      consumption: this.consumption.subarray(0, this.size * this.m),
      times: undefined,
    };
  }

  /** The slot that holds the type, or the free one where it belongs. */
  private slotOf(reward: number, consumption: Float64Array, offset: number): number {
    const { m, slots } = this;
    const mask = slots.length - 1;
    let hash = hashOn(1, reward);
    for (let i = 0; i < m; i++) hash = hashOn(hash, consumption[offset + i]);
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const type = slots[slot];
      if (type < 0) return slot;
      if (this.rewards[type] !== reward) continue;
      let same = 0;
      while (same < m && this.consumption[type * m + same] === consumption[offset + same]) same++;
      if (same === m) return slot;
    }
  }

  private grow(): void {
    const { m, size, rewards, consumption } = this;
    this.rewards = new Float64Array(2 * size);
    this.rewards.set(rewards);
    this.consumption = new Float64Array(2 * size * m);
    this.consumption.set(consumption);
    this.slots = new Int32Array(4 * size).fill(-1);
    for (let type = 0; type < size; type++) {
      this.slots[this.slotOf(rewards[type], consumption, type * m)] = type;
    }
  }
}
