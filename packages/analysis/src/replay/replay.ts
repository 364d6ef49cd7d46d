import { InputError, quote, suggest } from "@regretlab/base";
import { withHighs } from "@regretlab/lp";
import {
  createInstanceSampler,
  type Instance,
  pluginsIn,
  type Result,
  replicate,
} from "@regretlab/simulation";
import type { Store } from "@regretlab/store";
import {
  type Cell,
  type CellPolicy,
  findCell,
  type LabelledPolicy,
  modelOf,
  type Study,
} from "@regretlab/study";
import { type Step, simulateSteps } from "./steps.ts";
import { type PluginSources, withPlugins } from "./with-plugins.ts";

export interface ReplayRequest extends PluginSources {
  /** Such as `n=100,swing=0`. */
  readonly cell: string;
  readonly replication: number;
  /** By default, all. */
  readonly labels?: readonly string[];
}

/** One replication, with each policy's result in it. */
export interface Replay {
  readonly study: Study;
  readonly cell: Cell;
  readonly instance: Instance;
  readonly policies: readonly CellPolicy[];
  readonly results: readonly Result[];
}

/** Draws one replication again, and plays the policies on it. */
export async function replayReplication(asRun: Study, request: ReplayRequest): Promise<Replay> {
  const { replication } = request;
  const chosenIn = (study: Study): { cell: Cell; policies: readonly CellPolicy[] } => {
    const cell = findCell(study, request.cell);
    return { cell, policies: choosePolicies(cell, request.labels) };
  };
  const before = chosenIn(asRun);
  const needed = pluginsIn(modelOf(asRun, before.cell), before.policies);
  const study = withPlugins(asRun, needed, request);
  const { cell, policies } = chosenIn(study);
  if (replication > study.replications) {
    throw new InputError(`--replication ${replication}: the study has ${study.replications}`);
  }
  const instance = createInstanceSampler(modelOf(study, cell), study.seed)(replication);
  const results = await withHighs(() => replicate(() => instance, policies, study.solver, study));
  return { study, cell, instance, policies, results };
}

/** What to say if the reward of the policy `at` is not the one in the store. */
export function checkAgainstStore(replay: Replay, at: number, store: Store): string | undefined {
  const { replication } = replay.instance;
  const { label, key }: CellPolicy = replay.policies[at];
  const [found] = store.results(key, replication, replication - 1);
  const stored = found?.reward[0] ?? Number.NaN;
  if (Number.isNaN(stored) || Object.is(stored, replay.results[at].reward)) return undefined;
  const maker = replay.study.plugins ? "the plug-in or of regretlab" : "regretlab";
  return `the store has the reward ${stored} for ${label}, from another version of ${maker}.`;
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

export function stepsOf(
  { study, instance, results }: Replay,
  policy: LabelledPolicy,
  at: number,
): Iterable<Step> {
  return simulateSteps(instance, policy, study.solver, Boolean(results[at].failure));
}
