import { dot, type Orders } from "@regretlab/lp";
import { periodAt } from "../../model/horizon.ts";
import { allOrders, findRange, type ModelProbe } from "./probe.ts";
import { findTopReward } from "./rewards.ts";
import { fails, formatNumber, type Verdict } from "./verdict.ts";

const PERIODS = 8;
/** A resource is linearly dependent if the others explain all but this share of its E[a²]. */
const OWN_SHARE = 1e-8;
/** A bid price a·p within this share of an end of its range counts as reaching it. */
const MARGIN = 1e-3;

/** The fluid LP's price, with the standard error of each entry. */
export interface PriceEstimate {
  readonly mean: Float64Array;
  readonly error: Float64Array;
  readonly isUnique: boolean;
}

/** Each order's bid price a·p. */
export function computeBids(
  { rewards, consumption, resources }: Orders,
  price: Float64Array,
): Float64Array {
  return rewards.map((_, k) => dot(consumption, k * resources, price));
}

export function checkFullRank({ orders }: ModelProbe): Verdict {
  const { count, resources: m, consumption, times } = orders;
  const moments = Array.from({ length: PERIODS }, () => new Float64Array(m * m));
  const stride = Math.ceil((count * m * m) / 1e9);
  for (let k = 0; k < count; k += stride) {
    const sums = moments[periodAt(times[k], PERIODS)];
    for (let i = 0; i < m; i++) {
      const amount = consumption[k * m + i];
      for (let h = 0; amount !== 0 && h <= i; h++)
        sums[i * m + h] += amount * consumption[k * m + h];
    }
  }
  const met = new Set(times.map((t) => periodAt(t, PERIODS)));
  for (const period of met) {
    const i = firstDependent(moments[period], m);
    if (i === undefined) continue;
    const cause = i > 0 ? "is 0, or a combination of those before it" : "is 0";
    const when = `near t = ${((period + 0.5) / PERIODS).toFixed(2)}`;
    return fails(`E[aaᵀ] is singular: ${when}, the consumption of resource ${i + 1} ${cause}.`);
  }
  return { holds: true, evidence: "E[aaᵀ] has full rank throughout." };
}

/** The first linearly dependent row, by a Cholesky factorisation of the lower triangle in place. */
function firstDependent(matrix: Float64Array, m: number): number | undefined {
  for (let i = 0; i < m; i++) {
    for (let h = 0; h <= i; h++) {
      let rest = matrix[i * m + h];
      for (let g = 0; g < h; g++) rest -= matrix[i * m + g] * matrix[h * m + g];
      if (h === i && !(rest > OWN_SHARE * matrix[i * m + i])) return i;
      matrix[i * m + h] = h === i ? Math.sqrt(rest) : rest / matrix[h * m + h];
    }
  }
  return undefined;
}

export function checkBinding({ mean, error }: PriceEstimate): Verdict {
  const slack = [...mean.keys()].filter((i) => mean[i] <= 3 * error[i]).map((i) => i + 1);
  const holds = slack.length === 0;
  const which = slack.length > 1 ? `Resources ${slack.join(", ")} do` : `Resource ${slack[0]} does`;
  const evidence = holds
    ? "Every resource binds: its population price is above 0."
    : `${which} not bind: the population price is 0.`;
  return { holds, evidence };
}

/** The assumptions imply a unique price, so this catches what the other checks miss. */
export function checkUnique({ isUnique }: PriceEstimate): Verdict {
  const evidence = `The population price is ${isUnique ? "" : "not "}unique.`;
  return { holds: isUnique, evidence };
}

export function checkInterior(probe: ModelProbe, price: Float64Array): Verdict {
  const [low, high] = findRange(...allOrders(probe).map((orders) => computeBids(orders, price)));
  const top = findTopReward(probe);
  const holds = low > MARGIN * high && high < (1 - MARGIN) * top;
  const [from, to] = [low, high].map(formatNumber);
  const range = from === to ? `is ${from}` : `runs from ${from} to ${to}`;
  const evidence = `a·p* ${range}, which is ${holds ? "" : "not "}inside (0, ${formatNumber(top)}).`;
  return { holds, evidence };
}
