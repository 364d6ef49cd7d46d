import { dot, type Orders } from "@regretlab/lp";
import { allOf, type Evidence, type Finding, partAt, rangeOf, shown } from "./probe.ts";
import { topOf } from "./rewards.ts";

const TIMES = 8;
/** A resource adds nothing new where less than this share of its E[a²] is its own. */
const OWN_SHARE = 1e-8;
/** A cost within this share of an end of its range counts as reaching it. */
const MARGIN = 1e-3;

/** The population price, with the standard error of each entry. */
export interface Price {
  readonly mean: Float64Array;
  readonly error: Float64Array;
  readonly isUnique: boolean;
}

export function costsOf(
  { rewards, consumption, resources }: Orders,
  price: Float64Array,
): Float64Array {
  return rewards.map((_, k) => dot(consumption, k * resources, price));
}

export function fullRank({ orders }: Evidence): Finding {
  const finding = { check: "rank", assumption: "3(b)" };
  const { count, resources: m, consumption, times } = orders;
  const moments = Array.from({ length: TIMES }, () => new Float64Array(m * m));
  const stride = Math.ceil((count * m * m) / 1e9);
  for (let k = 0; k < count; k += stride) {
    const sums = moments[partAt(times[k], TIMES)];
    for (let i = 0; i < m; i++) {
      const amount = consumption[k * m + i];
      for (let h = 0; amount !== 0 && h <= i; h++)
        sums[i * m + h] += amount * consumption[k * m + h];
    }
  }
  const met = new Set(times.map((t) => partAt(t, TIMES)));
  for (const part of met) {
    const i = firstDependent(moments[part], m);
    if (i === undefined) continue;
    const cause = i > 0 ? "is 0, or a combination of those before it" : "is 0";
    const when = `near t = ${((part + 0.5) / TIMES).toFixed(2)}`;
    const evidence = `E[aaᵀ] is singular: ${when}, the consumption of resource ${i + 1} ${cause}.`;
    return { ...finding, holds: false, evidence };
  }
  return { ...finding, holds: true, evidence: "E[aaᵀ] has full rank throughout." };
}

/** Cholesky's factoring of the lower triangle, in place, up to the first row that adds nothing. */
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

export function binding({ mean, error }: Price): Finding {
  const slack = [...mean.keys()].filter((i) => mean[i] <= 3 * error[i]).map((i) => i + 1);
  const holds = slack.length === 0;
  const which = slack.length > 1 ? `Resources ${slack.join(", ")} do` : `Resource ${slack[0]} does`;
  const evidence = holds
    ? "Every resource binds: its population price is above 0."
    : `${which} not bind: the population price is 0.`;
  return { check: "binding", assumption: "4", holds, evidence };
}

/** The assumptions imply it, so it catches what the other checks miss. */
export function unique({ isUnique }: Price): Finding {
  const evidence = `The population price is ${isUnique ? "" : "not "}unique.`;
  return { check: "unique", assumption: "3, 4", holds: isUnique, evidence };
}

export function interior(evidence: Evidence, price: Float64Array): Finding {
  const [low, high] = rangeOf(...allOf(evidence).map((orders) => costsOf(orders, price)));
  const top = topOf(evidence);
  const holds = low > MARGIN * high && high < (1 - MARGIN) * top;
  const range =
    shown(low) === shown(high) ? `is ${shown(low)}` : `runs from ${shown(low)} to ${shown(high)}`;
  const text = `a·p* ${range}, which is ${holds ? "" : "not "}inside (0, ${shown(top)}).`;
  return { check: "interior", assumption: "4", holds, evidence: text };
}
