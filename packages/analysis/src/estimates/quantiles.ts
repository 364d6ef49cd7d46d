import { setImmediate as turn } from "node:timers/promises";
import { regretOf } from "@regretlab/simulation";
import { type Estimate, quantile, quantileRanks, type Ranked, select } from "@regretlab/stats";
import type { Results } from "@regretlab/study";
import type { Reader } from "./regrets.ts";

const SHARES = { p5: 0.05, p50: 0.5, p95: 0.95 } as const;

export type Quantiles = { readonly [name in keyof typeof SHARES]: Estimate };

/** The most regrets that are held at once: 8 MB, and too few to hold up a coordinator. */
const ROOM = 1 << 20;
/** Past this many, picking out the ranks is faster than sorting. */
const SORTED = 1 << 15;

/** The regrets of the replications that did not fail. */
export function regretsIn({ offline, reward }: Results): Float64Array {
  const regrets = new Float64Array(reward.length);
  let count = 0;
  for (let at = 0; at < reward.length; at++) {
    if (!Number.isNaN(reward[at])) regrets[count++] = regretOf(offline[at], reward[at]);
  }
  return count < regrets.length ? regrets.slice(0, count) : regrets;
}

/** Exact quantiles of one key's regrets. Those too many to hold are read from the store again. */
export class RegretQuantiles {
  private count = 0;
  private readonly held: Float64Array;
  /** A run may fill the gaps meanwhile, so later passes keep to what the first one saw. */
  private readonly spans: { after: number; last: number }[] = [];

  constructor(replications: number) {
    this.held = new Float64Array(Math.min(replications, ROOM));
  }

  add(results: Results, regrets: Float64Array): void {
    if (this.count + regrets.length <= this.held.length) this.held.set(regrets, this.count);
    this.count += regrets.length;
    const after = results.first - 1;
    const last = after + results.reward.length;
    const previous = this.spans.at(-1);
    if (previous?.last === after) previous.last = last;
    else this.spans.push({ after, last });
  }

  /** Gives nothing if results have left the store since they were added. */
  async estimate(store: Reader, key: string, confidence: number): Promise<Quantiles | undefined> {
    const ranked = await this.ranked(store, key, confidence);
    if (!ranked) return undefined;
    const at = (share: number): Estimate => quantile(ranked, share, confidence);
    return { p5: at(SHARES.p5), p50: at(SHARES.p50), p95: at(SHARES.p95) };
  }

  private async ranked(
    store: Reader,
    key: string,
    confidence: number,
  ): Promise<Ranked | undefined> {
    const { count, held } = this;
    if (count <= SORTED) return (count < held.length ? held.slice(0, count) : held).sort();
    const ranks = Object.values(SHARES).flatMap((share) => quantileRanks(count, share, confidence));
    if (count <= held.length) return select(() => [held.subarray(0, count)], count, ranks, SORTED);
    return select(() => this.again(store, key), count, ranks, ROOM);
  }

  private async *again(store: Reader, key: string): AsyncGenerator<Float64Array> {
    for (const { after, last } of this.spans) {
      for (const results of store.results(key, last, after)) {
        await turn();
        yield regretsIn(results);
      }
    }
  }
}
