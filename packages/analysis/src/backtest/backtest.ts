import type { Backtest, BacktestRow, ReplayStep } from "@regretlab/api";
import { InputError } from "@regretlab/base";
import type { Problem } from "@regretlab/datasets";
import { type Orders, RunningSums, type SolverName, withHighs } from "@regretlab/lp";
import {
  checkReward,
  countedHorizon,
  Episode,
  type Instance,
  isFailure,
  type Offline,
  regretOf,
  solveOffline,
  whyUnsupported,
} from "@regretlab/simulation";
import {
  gatherPolicies,
  type KnownPolicy,
  type LabelledPolicy,
  parsePolicy,
  readPlugin,
} from "@regretlab/study";
import { simulateSteps } from "../replay/steps.ts";
import { type LogOptions, readLogs, type Say } from "./read-logs.ts";

export interface BacktestOptions extends LogOptions {
  readonly policy?: readonly string[];
  readonly plugin?: readonly string[];
  readonly seed: number;
  readonly solver: SolverName;
  /** Whether `steps` will be asked for. They need every price, and must meet no new failure. */
  readonly withPrices?: boolean;
}

export interface PlayedBacktest {
  readonly summary: Backtest;
  /** A sentence for each policy that failed, and so is not in the summary. */
  readonly failures: readonly string[];
  readonly problem: Problem;
  readonly offline: Offline;
  /** Plays the policy of this row of the summary again, order by order. */
  steps(row: number): Iterable<ReplayStep>;
}

/** Plays policies on the recorded orders in a file. */
export async function runBacktest(
  file: string,
  options: BacktestOptions,
  say: Say,
): Promise<PlayedBacktest> {
  const { solver, seed } = options;
  const { problem, capacity, sample, alignment, notes } = await readLogs(file, options, say);
  const { orders, resources } = problem;
  const policies = choosePolicies(orders, sample, options);
  for (const note of notes) say(note);

  const horizon = countedHorizon(orders.count);
  // Without a sample, no policy that asks for one has been chosen.
  const instance = {
    capacity,
    orders,
    seed,
    replication: 1,
    horizon,
    sample: () => sample as Orders,
  };
  const offline = await withHighs(() => solveOffline(orders, capacity, solver));
  const [results, played, failures]: [BacktestRow[], LabelledPolicy[], string[]] = [[], [], []];
  for (const policy of policies) {
    try {
      results.push(await withHighs(() => play(instance, policy, offline.value, options)));
      played.push(policy);
    } catch (error) {
      if (!isFailure(error)) throw error;
      failures.push(`${policy.label} failed: ${error.message}`);
    }
  }
  const { value, prices } = offline;
  const size = { n: orders.count, resources, capacity: [...capacity] };
  const summary = { offline: value, ...size, prices, alignment, results };
  const steps = (row: number): Iterable<ReplayStep> => simulateSteps(instance, played[row], solver);
  return { summary, failures, problem, offline, steps };
}

function choosePolicies(
  orders: Orders,
  sample: Orders | undefined,
  { policy, plugin = [] }: BacktestOptions,
): LabelledPolicy[] {
  const known = gatherPolicies(plugin.map(readPlugin));
  const whyNot = (one: KnownPolicy): string | undefined => {
    if (one.knows === "distributions")
      return "it needs a model's distributions, so run it in a study";
    if (one.knows === "nothing") return whyUnsupported(one, orders);
    return sample
      ? whyUnsupported(one, sample)
      : "it needs earlier orders; give them with --sample FILE";
  };
  // Names may be parted by commas too, as in "--set policies=".
  const given = policy?.flatMap((text) =>
    /^[\w-]+(,[\w-]+)+$/.test(text) ? text.split(",") : text,
  );
  return (given ?? known.filter((one) => !whyNot(one)).map(({ name }) => name)).map((text) => {
    const chosen = parsePolicy(text, orders.count, orders.resources, known);
    const pools = !chosen.plugin && Number(chosen.options.samples) > 1;
    const cause =
      whyNot(known.find(({ name }) => name === chosen.name) as KnownPolicy) ??
      (pools && "a backtest has one sample, so samples must be 1");
    if (cause) throw new InputError(`--policy ${text}: ${cause}`);
    return chosen;
  });
}

function play(
  instance: Instance,
  policy: LabelledPolicy,
  offline: number,
  { solver, withPrices = false }: BacktestOptions,
): BacktestRow {
  const { count, resources } = instance.orders;
  const decisions = Buffer.alloc(count, "0");
  const use = new RunningSums(resources);
  let accepted = 0;
  const episode = new Episode(instance, policy, solver, withPrices);
  const { simulator } = episode;
  try {
    episode.repeat(() => {
      episode.step(!withPrices);
      if (simulator.accepted) {
        accepted++;
        decisions[simulator.j - 1]++;
        use.addAll(simulator.consumption, 0, 1);
      }
      return true;
    });
    const { reward, fallbacks } = simulator;
    checkReward(reward, offline, instance);
    return {
      policy: policy.label,
      reward,
      share: offline > 0 ? Math.min(1, reward / offline) : null,
      regret: regretOf(offline, reward),
      accepted,
      use: Array.from({ length: resources }, (_, i) => use.get(i)),
      fallbacks,
      decisions: decisions.toString("latin1"),
    };
  } finally {
    simulator.dispose();
  }
}
