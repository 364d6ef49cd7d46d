import type { Coroutine } from "@regretlab/base";
import { type Estimate, quantile, quantileRanks, type Ranked, select } from "@regretlab/stats";
import type { Block } from "@regretlab/store";

const SHARES = { p5: 0.05, p50: 0.5, p95: 0.95 } as const;
export type Quantiles = { readonly [name in keyof typeof SHARES]: Estimate };

/** The most values that are held at once: 8 MB, and too few to hold up a coordinator. */
const MOST_HELD = 1 << 20;
/** Past this many, selecting the ranks is faster than sorting. */
const MOST_SORTED = 1 << 15;

/** A metric's values in the replications that have one. */
export function listValues(block: Block, metric: string): Float64Array {
  const column = block.column(metric);
  return column.includes(Number.NaN) ? column.filter((value) => !Number.isNaN(value)) : column;
}

/** Exact quantiles of one policy's metric. If the values are too many to hold, they are read again. */
export class MetricQuantiles {
  private readonly metric: string;
  private count = 0;
  private readonly held: Float64Array;
  /** A run may fill the gaps meanwhile, so later passes keep to what the first one saw. */
  private readonly spans: { skipped: number; last: number }[] = [];

  constructor(metric: string, replications: number) {
    this.metric = metric;
    this.held = new Float64Array(Math.min(replications, MOST_HELD));
  }

  add(block: Block): void {
    const values = listValues(block, this.metric);
    if (this.count + values.length <= this.held.length) this.held.set(values, this.count);
    this.count += values.length;
    const skipped = block.first - 1;
    const last = skipped + block.regret.length;
    const previous = this.spans.at(-1);
    if (previous?.last === skipped) previous.last = last;
    else this.spans.push({ skipped, last });
  }

  /** Gives nothing if results have left the store since they were added. */
  *estimate(
    read: (last: number, skipped: number) => Iterable<Block>,
    confidence: number,
  ): Coroutine<Quantiles | undefined> {
    const { count, held, spans, metric } = this;
    function* readAgain(): Generator<Float64Array> {
      for (const { last, skipped } of spans)
        for (const block of read(last, skipped)) yield listValues(block, metric);
    }
    let ranked: Ranked | undefined;
    if (count <= MOST_SORTED) ranked = (count < held.length ? held.slice(0, count) : held).sort();
    else {
      const ranks = Object.values(SHARES).flatMap((one) => quantileRanks(count, one, confidence));
      ranked = yield* count <= held.length
        ? select(() => [held.subarray(0, count)], count, ranks, MOST_SORTED)
        : select(readAgain, count, ranks, MOST_HELD);
    }
    if (!ranked) return undefined;
    const [p5, p50, p95] = Object.values(SHARES).map((one) => quantile(ranked, one, confidence));
    return { p5, p50, p95 };
  }
}
