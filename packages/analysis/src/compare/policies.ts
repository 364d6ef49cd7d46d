import type { BestPolicies } from "@regretlab/api";
import { type Coroutine, InputError, listed, quote, suggest } from "@regretlab/base";
import { type Difference, selectBestSubset } from "@regretlab/stats";
import type { ResultReader } from "@regretlab/store";
import { type Cell, isMaximized, type Study } from "@regretlab/study";
import { type Contrast, type Subject, weighPaired } from "./contrast.ts";
import { type Paired, pairUp } from "./pairs.ts";

/** For each cell, the one policy that is best there, if any. The claims of all cells hold together. */
export type Leaders = readonly (string | null)[];

export interface BetweenPolicies {
  readonly baseline: string;
  readonly contrasts: readonly Contrast[];
  readonly best: readonly BestPolicies[];
  readonly leaders: Leaders;
}

/** Each policy against the baseline, and all against each other, cell by cell. */
export function* comparePolicies(
  reader: ResultReader,
  given: string | undefined,
): Coroutine<BetweenPolicies> {
  const { study } = reader;
  const baseline = checkBaseline(study, given);
  const together = 1 - (1 - study.confidence) / study.cells.length;
  const [contrasts, best, leaders]: [Contrast[], BestPolicies[], (string | null)[]] = [[], [], []];
  for (const cell of study.cells) {
    const last = reader.replications(cell);
    // The baseline comes last, as pairs are the earlier less the later.
    const others = cell.policies.filter(({ label }) => label !== baseline);
    const ordered = [...others, ...cell.policies.filter(({ label }) => label === baseline)];
    const sides = ordered.map((policy) => [cell, policy] as const);
    const paired = yield* pairUp(reader, sides, last);
    for (const [at, { label: policy }] of others.entries()) {
      const evidence = weighPaired(reader, paired.between(at, others.length), last);
      contrasts.push({ params: cell.params, policy, baseline, ...evidence });
    }
    const labels = ordered.map(({ label }) => label);
    const own = findBest(reader, cell, labels, paired, study.confidence);
    best.push(own);
    leaders.push(onlyOf(own) && onlyOf(findBest(reader, cell, labels, paired, together)));
  }
  return { baseline, contrasts, best, leaders };
}

function onlyOf({ policies, unjudged }: BestPolicies): string | null {
  return policies.length === 1 && unjudged.length === 0 ? policies[0] : null;
}

function checkBaseline({ name, axes, cells }: Study, given: string | undefined): string {
  const labels = cells[0].policies.map(({ label }) => label);
  if (given !== undefined && !labels.includes(given)) {
    const [axis, value] = given.split("=");
    const hint = axes.includes(axis)
      ? ` To compare along an axis, give --axis ${axis}${value ? ` --baseline ${value}` : ""}.`
      : suggest(given, labels);
    throw new InputError(`--baseline: ${quote(name)} has no policy ${quote(given)}.${hint}`);
  }
  if (labels.length < 2) {
    throw new InputError(
      `${quote(name)} has only the policy ${quote(labels[0])}. ` +
        "Run it with another, or compare along an axis with --axis",
    );
  }
  if (given !== undefined) return given;
  throw new InputError(
    `give --baseline with a policy (${labels.join(", ")}), ` +
      `or --axis with an axis (${axes.join(", ")})`,
  );
}

function findBest(
  { study, metric }: Subject,
  cell: Cell,
  labels: readonly string[],
  paired: Paired,
  confidence: number,
): BestPolicies {
  const rivals = [...labels.keys()].filter((at) => paired.counts[at] > 1);
  const isMore = isMaximized(study, metric);
  const isKept = selectBestSubset(
    rivals.length,
    (i, j) => {
      const { difference } = paired.between(rivals[i], rivals[j]);
      return isMore ? negate(difference) : difference;
    },
    confidence,
  );
  const kept = rivals.filter((_, at) => isKept[at]).map((at) => labels[at]);
  const judged = rivals.length > 1 ? rivals.map((at) => labels[at]) : [];
  const all = cell.policies.map(({ label }) => label);
  const policies = all.filter((label) => judged.includes(label) && kept.includes(label));
  const unjudged = all.filter((label) => !judged.includes(label));
  const verdict = describeBest(policies, unjudged, `the ${isMore ? "most" : "least"} ${metric}`);
  return { params: cell.params, policies, unjudged, verdict };
}

function negate({ mean, skewness, ...rest }: Difference): Difference {
  return { ...rest, mean: mean === null ? null : -mean, skewness: -skewness };
}

function describeBest(
  policies: readonly string[],
  unjudged: readonly string[],
  best: string,
): string {
  if (policies.length === 0) return "There are too few results to name a best policy.";
  const found =
    policies.length === 1
      ? `${policies[0]} has ${best}`
      : `${listed(policies)} cannot be told from the best`;
  if (unjudged.length === 0) return `${found}.`;
  return `${found}, leaving aside ${listed(unjudged)}, with too few results.`;
}
