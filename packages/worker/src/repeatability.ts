import { pluginsIn, type Result } from "@regretlab/simulation";
import type { Batch } from "@regretlab/study";

/** Repeats may take this long in a thread, and then this share of the time that it computes. */
const FIRST_SECONDS = 1;
const SHARE = 0.02;
const MOST_REPEATS = 8;

interface Account {
  /** What repeats may still take. */
  seconds: number;
  isChecked: boolean;
}

/** An account is for a policy, and a fault for a policy with its options. */
const accounts = new Map<string, Account>();
const faults = new Map<string, string>();

/**
 * Plays some of a plug-in's replications again, and gives the fault if one ends differently. Its
 * results then depend on which others its thread has played, and so do all that follow.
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
  const account = accounts.get(id) ?? { seconds: FIRST_SECONDS, isChecked: false };
  accounts.set(id, account);
  account.seconds += SHARE * seconds;
  const cost = seconds / done.length;
  for (const [at, before] of done.slice(0, MOST_REPEATS).entries()) {
    // However long it takes, replication 1 is checked once.
    const isDue = cost <= account.seconds || (first === 1 && !account.isChecked);
    if (faults.has(choice) || !isDue) break;
    if (before.some(({ failure }) => failure !== undefined)) continue;
    account.isChecked = true;
    account.seconds = Math.max(0, account.seconds - cost);
    const again = await compute(first + at);
    const differs = (part: "offline" | "reward"): number =>
      again.findIndex((one, k) => one.failure === undefined && one[part] !== before[k][part]);
    const [ofModel, ofPolicy] = [differs("offline"), differs("reward")];
    if (ofPolicy < 0 && ofModel < 0) continue;
    const culprit = ofModel >= 0 ? "the plug-in's model" : `the policy ${names[ofPolicy]}`;
    const fault =
      `${culprit} gave another result when replication ${first + at} was played again, so all its results ` +
      "depend on how the work is divided into batches. Keep all state inside start(), and draw with the context's random()";
    faults.set(choice, fault);
  }
  return faults.get(choice);
}
