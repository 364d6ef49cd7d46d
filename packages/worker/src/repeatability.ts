import { pluginsIn, type Result } from "@regretlab/simulation";
import type { Batch } from "@regretlab/study";

/** Repeats may take this long in a thread, and then this share of the time that it computes. */
const FIRST_SECONDS = 1;
const SHARE = 0.02;
const MOST_REPEATS = 8;

interface Budget {
  /** The time that repeats may still take. */
  seconds: number;
  isChecked: boolean;
}

/** Budgets are kept by policy, and faults by policy and options. */
const budgets = new Map<string, Budget>();
const faults = new Map<string, string>();

/**
 * Repeats some of a plug-in's replications, and describes the fault if one ends differently. Such a
 * plug-in keeps state between replications, so none of its later results can be trusted either.
 */
export async function whyUnrepeatable(
  { model, policies, first }: Batch,
  done: readonly (readonly Result[])[],
  seconds: number,
  compute: (replication: number) => Promise<Result[]>,
): Promise<string | undefined> {
  const plugins = pluginsIn(model, policies);
  if (plugins.length === 0 || done.length === 0) return undefined;
  const names = policies.map(({ name }) => name);
  const [id, choice] = [names, policies].map((one) => JSON.stringify([plugins, one]));
  const budget = budgets.get(id) ?? { seconds: FIRST_SECONDS, isChecked: false };
  budgets.set(id, budget);
  budget.seconds += SHARE * seconds;
  const cost = seconds / done.length;
  for (const [at, before] of done.slice(0, MOST_REPEATS).entries()) {
    // However long it takes, replication 1 is checked once.
    const isDue = cost <= budget.seconds || (first === 1 && !budget.isChecked);
    if (faults.has(choice) || !isDue) break;
    if (before.some(({ failure }) => failure !== undefined)) continue;
    budget.isChecked = true;
    budget.seconds = Math.max(0, budget.seconds - cost);
    const again = await compute(first + at);
    const differs = (part: "offline" | "reward"): number =>
      again.findIndex((one, k) => one.failure === undefined && one[part] !== before[k][part]);
    const [ofModel, ofPolicy] = [differs("offline"), differs("reward")];
    if (ofPolicy < 0 && ofModel < 0) continue;
    const culprit = ofModel >= 0 ? "the plug-in's model" : `the policy ${names[ofPolicy]}`;
    const fault =
      `${culprit} gave another result when replication ${first + at} was repeated, so all its results ` +
      "depend on how the work is divided into batches. Keep all state inside start(), and draw with the context's random()";
    faults.set(choice, fault);
  }
  return faults.get(choice);
}
