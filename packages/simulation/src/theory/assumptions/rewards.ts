import { allOf, type Evidence, type Finding, partAt, rangeOf, seriesOf, shown } from "./probe.ts";

/** A density counts as having no floor where it is under this share of a flat one's. */
const FLOOR = 0.05;
/** The ends get bands of their own, since that is where a density usually fades. */
const BANDS = [0, 0.005, ...Array.from({ length: 19 }, (_, k) => (k + 1) / 20), 0.995, 1];
/** These find a narrow gap, where there are orders enough. */
const FINE_BANDS = Array.from({ length: 101 }, (_, k) => k / 100);
const TIMES = 16;

export function bounded(evidence: Evidence): Finding {
  const finding = { check: "bounded", assumption: "3" };
  const fails = (cause: string): Finding => ({ ...finding, holds: false, evidence: cause });
  if (!evidence.extremes)
    return fails("Orders look unbounded: far in its tails the model overflows.");
  const [far, further] = evidence.extremes.map((orders) => [...seriesOf(orders)]);
  for (const [at, [name, values]] of further.entries()) {
    const [[low, high], [nearLow, nearHigh]] = [rangeOf(values), rangeOf(far[at][1])];
    if (high - nearHigh + nearLow - low > 0.02 * (nearHigh - nearLow)) {
      return fails(`The model looks unbounded: ${name} keeps growing further into its tail.`);
    }
    if (low < 0) return fails(`Orders are not all positive: ${name} can be ${shown(low)}.`);
  }
  return {
    ...finding,
    holds: true,
    evidence: `Rewards lie in [0, ${shown(topOf(evidence))}], and consumptions are bounded.`,
  };
}

/** The paper's ū. */
export function topOf(evidence: Evidence): number {
  return rangeOf(...allOf(evidence).map(({ rewards }) => rewards))[1];
}

export function continuous({ orders: { rewards } }: Evidence): Finding {
  const stride = Math.ceil(rewards.length / 20_000);
  const sorted = rewards.filter((_, k) => k % stride === 0).sort();
  const share =
    sorted.filter((u, k) => u === sorted[k - 1] || u === sorted[k + 1]).length / sorted.length;
  const holds = share < 0.002;
  const evidence = holds
    ? "No reward occurs with a probability of its own."
    : `Rewards are discrete: ${shown(100 * share)}% of them take a value that recurs, so they have no density.`;
  return { check: "continuous", assumption: "3(d)", holds, evidence };
}

export function floored(evidence: Evidence, costs: Float64Array): Finding {
  const [coarse, fine] = [BANDS, FINE_BANDS].map((bands) => flooredIn(bands, evidence, costs));
  return coarse.holds && !fine.holds ? fine : coarse;
}

/** Looks at the rewards within each stretch of time, and within small and large orders. */
function flooredIn(bands: readonly number[], evidence: Evidence, costs: Float64Array): Finding {
  const { rewards, times } = evidence.orders;
  const top = topOf(evidence);
  const sorted = costs.slice(0, 1 << 16).sort();
  const [small, large] = [0.05, 0.95].map((share) => sorted[Math.floor(share * sorted.length)]);
  const names = Array.from(
    { length: TIMES },
    (_, b) => `near t = ${((b + 0.5) / TIMES).toFixed(2)}`,
  );
  names.push("for the smallest orders", "for the largest orders");
  const counts = names.map(() => new Float64Array(bands.length));
  for (let k = 0; k < rewards.length; k++) {
    const u = rewards[k];
    // The last entry takes what lies in no band.
    let band =
      u < 0 ? bands.length - 1 : Math.max(0, Math.floor((u / top) * (bands.length - 3)) - 1 || 0);
    while (u > bands[band + 1] * top) band++;
    counts[partAt(times[k], TIMES)][band]++;
    if (costs[k] <= small) counts[TIMES][band]++;
    if (costs[k] >= large) counts[TIMES + 1][band]++;
  }
  let least = { density: Infinity, band: 0, where: "" };
  for (const [group, row] of counts.entries()) {
    const total = row.reduce((sum, count) => sum + count, 0);
    for (let band = 0; band < bands.length - 1; band++) {
      const flat = total * (bands[band + 1] - bands[band]);
      // With fewer, chance alone could empty the band.
      if (flat < 50 || row[band] / flat >= least.density) continue;
      least = { density: row[band] / flat, band, where: names[group] };
    }
  }
  const { density, band, where } = least;
  const holds = density >= FLOOR && top > 0;
  const [from, to] = [bands[band], bands[band + 1]].map((edge) => shown(edge * top));
  const text = holds
    ? `The reward's density stays above about ${shown(density / top)} on [0, ${shown(top)}].`
    : `The reward's density has no floor on [0, ${shown(top)}]: ${where}, ${density > 0 ? "almost none" : "none"} lies between ${from} and ${to}.`;
  return { check: "floor", assumption: "3(d)", holds, evidence: text };
}
