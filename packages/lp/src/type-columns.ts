function doubled(values: Float64Array): Float64Array {
  const longer = new Float64Array(2 * values.length);
  longer.set(values);
  return longer;
}

/** The variables of an LP over types. The m slacks come first, so type k is variable m + k. */
export class TypeColumns {
  readonly m: number;
  size: number;
  rewards: Float64Array;
  consumption: Float64Array;
  /** Upper bounds: a type's count in the last solve, and infinity for a slack. */
  counts: Float64Array;
  /** 0 for the type that is served first. Slacks rank after every type. */
  ranks: Float64Array;
  private readonly ranked: number[] = [];

  constructor(m: number) {
    const room = m + 16;
    this.m = m;
    this.size = m;
    this.rewards = new Float64Array(room);
    this.consumption = new Float64Array(room * m);
    this.counts = new Float64Array(room).fill(Number.POSITIVE_INFINITY, 0, m);
    this.ranks = this.counts.slice();
    for (let i = 0; i < m; i++) this.consumption[i * m + i] = 1;
  }

  add(reward: number, consumption: Float64Array, offset: number): number {
    const { m } = this;
    if (this.size === this.rewards.length) {
      this.rewards = doubled(this.rewards);
      this.consumption = doubled(this.consumption);
      this.counts = doubled(this.counts);
      this.ranks = doubled(this.ranks);
    }
    const k = this.size++;
    this.rewards[k] = reward;
    for (let i = 0; i < m; i++) this.consumption[k * m + i] = consumption[offset + i];
    this.ranked.push(k);
    return k;
  }

  setCounts(counts: ArrayLike<number>): void {
    for (let k = this.m; k < this.size; k++) {
      const count = counts[k - this.m];
      if (!(count >= 0 && count < Number.POSITIVE_INFINITY)) {
        throw new RangeError(`Type ${k - this.m} cannot have a count of ${count}.`);
      }
      this.counts[k] = count;
    }
  }

  /** By falling reward, then lexicographically rising consumption. */
  rank(): void {
    const { m, rewards, consumption, ranked, ranks } = this;
    ranked.sort((k, l) => {
      let order = rewards[l] - rewards[k];
      for (let i = 0; order === 0 && i < m; i++) {
        order = consumption[k * m + i] - consumption[l * m + i];
      }
      return order;
    });
    for (let rank = 0; rank < ranked.length; rank++) ranks[ranked[rank]] = rank;
  }
}
