import { periodAt } from "../../model/horizon.ts";
import { allOrders, findRange, type ModelProbe, splitSeries } from "./probe.ts";
import { fails, formatNumber, type Verdict } from "./verdict.ts";

/** A density is not bounded below if it falls under this share of the uniform density. */
const FLOOR = 0.05;
/** The ends get bands of their own, since that is where a density usually fades. */
const BANDS = [0, 0.005, ...Array.from({ length: 19 }, (_, k) => (k + 1) / 20), 0.995, 1];
/** These bands find a narrow gap, if there are enough orders. */
const FINE_BANDS = Array.from({ length: 101 }, (_, k) => k / 100);
const PERIODS = 16;

export function checkBounded(probe: ModelProbe): Verdict {
  if (!probe.extremes) return fails("Orders look unbounded: far in its tails the model overflows.");
  const [far, further] = probe.extremes.map((orders) => [...splitSeries(orders)]);
  for (const [at, [name, values]] of further.entries()) {
    const [[low, high], [nearLow, nearHigh]] = [findRange(values), findRange(far[at][1])];
    if (high - nearHigh + nearLow - low > 0.02 * (nearHigh - nearLow)) {
      return fails(`The model looks unbounded: ${name} keeps growing further into its tail.`);
    }
    if (low < 0) return fails(`Orders are not all positive: ${name} can be ${formatNumber(low)}.`);
  }
  return {
    holds: true,
    evidence: `Rewards lie in [0, ${formatNumber(findTopReward(probe))}], and consumptions are bounded.`,
  };
}

/** The paper's ū. */
export function findTopReward(probe: ModelProbe): number {
  return findRange(...allOrders(probe).map(({ rewards }) => rewards))[1];
}

export function checkContinuous({ orders: { rewards } }: ModelProbe): Verdict {
  const stride = Math.ceil(rewards.length / 20_000);
  const sorted = rewards.filter((_, k) => k % stride === 0).sort();
  const share =
    sorted.filter((u, k) => u === sorted[k - 1] || u === sorted[k + 1]).length / sorted.length;
  const holds = share < 0.002;
  const evidence = holds
    ? "No reward occurs with a probability of its own."
    : `Rewards are discrete: ${formatNumber(100 * share)}% of them take a value that recurs, so they have no density.`;
  return { holds, evidence };
}

export function checkDensityFloor(probe: ModelProbe, bids: Float64Array): Verdict {
  const [coarse, fine] = [BANDS, FINE_BANDS].map((bands) => checkBands(bands, probe, bids));
  return coarse.holds && !fine.holds ? fine : coarse;
}

/** Checks a histogram of the rewards in each period, and among the smallest and largest orders. */
function checkBands(bands: readonly number[], probe: ModelProbe, bids: Float64Array): Verdict {
  const { rewards, times } = probe.orders;
  const top = findTopReward(probe);
  const sorted = bids.slice(0, 1 << 16).sort();
  const [small, large] = [0.05, 0.95].map((share) => sorted[Math.floor(share * sorted.length)]);
  const names = Array.from(
    { length: PERIODS },
    (_, b) => `near t = ${((b + 0.5) / PERIODS).toFixed(2)}`,
  );
  names.push("for the smallest orders", "for the largest orders");
  const counts = names.map(() => new Float64Array(bands.length));
  for (let k = 0; k < rewards.length; k++) {
    const u = rewards[k];
    // The last entry takes what lies in no band.
    let band =
      u < 0 ? bands.length - 1 : Math.max(0, Math.floor((u / top) * (bands.length - 3)) - 1 || 0);
    while (u > bands[band + 1] * top) band++;
    counts[periodAt(times[k], PERIODS)][band]++;
    if (bids[k] <= small) counts[PERIODS][band]++;
    if (bids[k] >= large) counts[PERIODS + 1][band]++;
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
  const [from, to] = [bands[band], bands[band + 1]].map((edge) => formatNumber(edge * top));
  const evidence = holds
    ? `The reward's density stays above about ${formatNumber(density / top)} on [0, ${formatNumber(top)}].`
    : `The reward's density has no floor on [0, ${formatNumber(top)}]: ${where}, ${density > 0 ? "almost none" : "none"} lies between ${from} and ${to}.`;
  return { holds, evidence };
}
