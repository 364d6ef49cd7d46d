import { suggest } from "@regretlab/simulation";
import { mayBeBest } from "@regretlab/stats";
import { replicationsOf, type Store } from "@regretlab/store";
import { type Cell, InputError, quote, type Study } from "@regretlab/study";
import { listed } from "../wording.ts";
import { type Contrast, ofPairs } from "./contrast.ts";
import { type Paired, pairUp } from "./pairs.ts";

/** The policies of a cell that cannot be told from the best. */
export interface Best {
  readonly params: Cell["params"];
  readonly policies: readonly string[];
  /** Those with fewer than two regrets, which take no part. */
  readonly unjudged: readonly string[];
  readonly verdict: string;
}

/** For each cell, the one policy that is best there, if any. The claims of all cells hold together. */
export type Leaders = readonly (string | null)[];

/** Each policy against the baseline, and all against each other, cell by cell. */
export async function betweenPolicies(
  study: Study,
  store: Store,
  given: string | undefined,
): Promise<{ baseline: string; contrasts: Contrast[]; best: Best[]; leaders: Leaders }> {
  const baseline = checkedBaseline(study, given);
  const contrasts: Contrast[] = [];
  const best: Best[] = [];
  const leaders: (string | null)[] = [];
  const together = 1 - (1 - study.confidence) / study.cells.length;
  for (const cell of study.cells) {
    const { params, policies } = cell;
    // The baseline comes last, as pairs are the earlier less the later.
    const others = policies.filter(({ label }) => label !== baseline);
    const ordered = [...others, ...policies.filter(({ label }) => label === baseline)];
    const last = replicationsOf(study, cell, store);
    const keys = ordered.map(({ key }) => key);
    const paired = await pairUp(store, keys, last);
    for (const [at, { label: policy }] of others.entries()) {
      const pairs = paired.between(at, others.length);
      contrasts.push({ params, policy, baseline, ...ofPairs(study, pairs, last) });
    }
    const labels = ordered.map(({ label }) => label);
    const alone = bestOf(cell, labels, paired, study.confidence);
    best.push(alone);
    leaders.push(onlyOf(alone) && onlyOf(bestOf(cell, labels, paired, together)));
  }
  return { baseline, contrasts, best, leaders };
}

function onlyOf({ policies, unjudged }: Best): string | null {
  return policies.length === 1 && unjudged.length === 0 ? policies[0] : null;
}

function checkedBaseline({ name, axes, cells }: Study, given: string | undefined): string {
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

function bestOf(cell: Cell, labels: readonly string[], paired: Paired, confidence: number): Best {
  const rivals = [...labels.keys()].filter((at) => paired.counts[at] > 1);
  const isKept = mayBeBest(
    rivals.length,
    (i, j) => paired.between(rivals[i], rivals[j]).difference,
    confidence,
  );
  const kept = rivals.filter((_, at) => isKept[at]).map((at) => labels[at]);
  const judged = rivals.length > 1 ? rivals.map((at) => labels[at]) : [];
  const all = cell.policies.map(({ label }) => label);
  const policies = all.filter((label) => judged.includes(label) && kept.includes(label));
  const unjudged = all.filter((label) => !judged.includes(label));
  return { params: cell.params, policies, unjudged, verdict: verdictOf(policies, unjudged) };
}

function verdictOf(policies: readonly string[], unjudged: readonly string[]): string {
  if (policies.length === 0) return "There are too few results to name a best policy.";
  const found =
    policies.length === 1
      ? `${policies[0]} has the least regret`
      : `${listed(policies)} cannot be told from the best`;
  if (unjudged.length === 0) return `${found}.`;
  return `${found}, leaving aside ${listed(unjudged)}, with too few results.`;
}
