import { InputError, listed, quote, suggest } from "@regretlab/base";
import { selectBestSubset } from "@regretlab/stats";
import { replicationsOf, type Store } from "@regretlab/store";
import type { Cell, Study } from "@regretlab/study";
import type { Reader } from "../estimates/regrets.ts";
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

export interface InCell {
  readonly contrasts: readonly Contrast[];
  readonly best: Best;
  readonly leader: string | null;
}

export interface BetweenPolicies {
  readonly baseline: string;
  readonly contrasts: readonly Contrast[];
  readonly best: readonly Best[];
  readonly leaders: Leaders;
}

/** Each policy against the baseline, and all against each other, cell by cell. */
export async function betweenPolicies(
  study: Study,
  store: Store,
  given: string | undefined,
): Promise<BetweenPolicies> {
  const baseline = checkedBaseline(study, given);
  const cells: InCell[] = [];
  for (const cell of study.cells)
    cells.push(await inCell(study, store, cell, replicationsOf(study, cell, store), baseline));
  return joined(baseline, cells);
}

export function joined(baseline: string, cells: readonly InCell[]): BetweenPolicies {
  return {
    baseline,
    contrasts: cells.flatMap(({ contrasts }) => contrasts),
    best: cells.map(({ best }) => best),
    leaders: cells.map(({ leader }) => leader),
  };
}

export async function inCell(
  study: Study,
  store: Reader,
  cell: Cell,
  last: number,
  baseline: string,
): Promise<InCell> {
  const { params, policies } = cell;
  // The baseline comes last, as pairs are the earlier less the later.
  const others = policies.filter(({ label }) => label !== baseline);
  const ordered = [...others, ...policies.filter(({ label }) => label === baseline)];
  const keys = ordered.map(({ key }) => key);
  const paired = await pairUp(store, keys, last);
  const contrasts = others.map(({ label: policy }, at) => {
    const pairs = paired.between(at, others.length);
    return { params, policy, baseline, ...ofPairs(study, pairs, last) };
  });
  const labels = ordered.map(({ label }) => label);
  const best = bestOf(cell, labels, paired, study.confidence);
  const together = 1 - (1 - study.confidence) / study.cells.length;
  return {
    contrasts,
    best,
    leader: onlyOf(best) && onlyOf(bestOf(cell, labels, paired, together)),
  };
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
  const isKept = selectBestSubset(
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
