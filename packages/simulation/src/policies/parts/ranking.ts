/** Rewards in falling order. Any may be taken out, and those left are counted by a Fenwick tree. */
export class Ranking {
  size: number;
  private readonly sorted: Float64Array;
  private readonly tree: Int32Array;

  constructor(rewards: readonly number[]) {
    this.size = rewards.length;
    this.sorted = Float64Array.from(rewards).sort().reverse();
    this.tree = Int32Array.from({ length: this.size + 1 }, (_, place) => place & -place);
  }

  /** Equal rewards are counted together, so the first one's place serves for any of them. */
  remove(reward: number): void {
    const { tree } = this;
    const first = this.bisect((other) => other > reward) + 1;
    for (let place = first; place < tree.length; place += place & -place) tree[place]--;
    this.size--;
  }

  /** Counts the remaining rewards that pass `isHigh`, which must hold from some reward upwards. */
  count(isHigh: (reward: number) => boolean): number {
    let count = 0;
    for (let place = this.bisect(isHigh); place > 0; place &= place - 1) count += this.tree[place];
    return count;
  }

  /** The highest reward, removed or not, that fails `isHigh`. It is 0 if there is none. */
  highestBelow(isHigh: (reward: number) => boolean): number {
    return this.sorted[this.bisect(isHigh)] ?? 0;
  }

  private bisect(isHigh: (reward: number) => boolean): number {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isHigh(this.sorted[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
