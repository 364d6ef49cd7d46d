import type { ReplayStep } from "@regretlab/api";
import { InputError, quote, suggest } from "@regretlab/base";
import { withHighs } from "@regretlab/lp";
import {
  createInstanceSampler,
  type Instance,
  pluginsIn,
  type Result,
  regretOf,
  replicate,
} from "@regretlab/simulation";
import type { ChosenPolicy, Store } from "@regretlab/store";
import { ResultReader } from "@regretlab/store";
import { type Cell, type CellPolicy, findCell, modelOf, type Study } from "@regretlab/study";
import { simulateSteps } from "./steps.ts";
import { type PluginSources, withPlugins } from "./with-plugins.ts";

export interface ReplayRequest extends PluginSources {
  /** Such as `n=100,swing=0`. */
  readonly cell: string;
  readonly replication: number;
  /** By default, all. */
  readonly labels?: readonly string[];
}

/** One policy's result in a replication that is played again. */
export interface ReplayedPolicy extends Result {
  readonly policy: ChosenPolicy;
  readonly regret: number;
  /** Plays it once more, so that a million orders need not be held. */
  steps(): Iterable<ReplayStep>;
}

export interface Replay {
  readonly study: Study;
  readonly cell: Cell;
  readonly instance: Instance;
  readonly results: readonly ReplayedPolicy[];
}

/** Draws one replication again, and plays the policies on it. The store says what tuning chose. */
export async function replayReplication(
  asRun: Study,
  request: ReplayRequest,
  store?: Store,
): Promise<Replay> {
  const { replication } = request;
  const chosenIn = (study: Study): { cell: Cell; policies: readonly CellPolicy[] } => {
    const cell = findCell(study, request.cell);
    const policies = choosePolicies(cell, request.labels).map((policy) => {
      const chosen = store ? new ResultReader(study, store).choose(cell, policy) : policy;
      if (!chosen.candidates) return chosen;
      throw new InputError(
        `${quote(policy.label)} is tuned, and its pilots are not computed yet; run the study first`,
      );
    });
    return { cell, policies };
  };
  const before = chosenIn(asRun);
  const needed = pluginsIn(modelOf(asRun, before.cell), before.policies);
  const study = withPlugins(asRun, needed, request);
  const { cell, policies } = chosenIn(study);
  if (replication > study.replications) {
    throw new InputError(`--replication ${replication}: the study has ${study.replications}`);
  }
  const instance = createInstanceSampler(modelOf(study, cell), study.seed)(replication);
  const played = await withHighs(() => replicate(() => instance, policies, study.solver, study));
  const results = played.map((result, at) => ({
    ...result,
    policy: policies[at],
    regret: regretOf(result.offline, result.reward, instance.model?.overspend),
    steps: () => simulateSteps(instance, policies[at], study.solver, Boolean(result.failure)),
  }));
  return { study, cell, instance, results };
}

/** What to say if a policy's reward is not the one in the store. */
export function checkAgainstStore(
  { study, cell, instance: { replication } }: Replay,
  { policy, reward }: ReplayedPolicy,
  store: Store,
): string | undefined {
  const [found] = new ResultReader(study, store).read(cell, policy, replication, replication - 1);
  const stored = found?.reward[0] ?? Number.NaN;
  if (Number.isNaN(stored) || Object.is(stored, reward)) return undefined;
  const maker = study.plugins ? "the plug-in or of regretlab" : "regretlab";
  return `the store has the reward ${stored} for ${policy.label}, from another version of ${maker}.`;
}

function choosePolicies(
  { policies }: Cell,
  labels: readonly string[] | undefined,
): readonly CellPolicy[] {
  const chosen = labels?.map((label) => {
    const policy = policies.find((candidate) => candidate.label === label);
    if (policy) return policy;
    const hint = suggest(
      label,
      policies.map((candidate) => candidate.label),
    );
    throw new InputError(`--policy: the study has no policy ${quote(label)}.${hint}`);
  });
  return chosen ?? policies;
}
