import { type Orders, type SolverName, withHighs } from "@regretlab/lp";
import { rounded } from "@regretlab/report";
import {
  checkReward,
  countedHorizon,
  type Instance,
  isFailure,
  playPolicy,
  regretOf,
  solveOffline,
  whyUnserved,
} from "@regretlab/simulation";
import {
  alignSample,
  capacityOf,
  InputError,
  type KnownPolicy,
  type LabelledPolicy,
  type Problem,
  parsePolicy,
  policiesWith,
  readPlugin,
  readProblems,
} from "@regretlab/study";
import type { Command } from "commander";
import { EXIT } from "../exit.ts";
import {
  capacityOption,
  fileName,
  formatOption,
  ordersArgument,
  pluginOption,
  solverOption,
  wholeNumber,
  withExamples,
} from "../options.ts";
import { type Format, print, say, warn } from "../output.ts";
import { sayColumns, sayFallbacks } from "../recorded.ts";

interface Options {
  readonly sample?: string;
  readonly capacity?: string;
  readonly policy?: string[];
  readonly plugin?: string[];
  readonly problem?: number;
  readonly sampleProblem?: number;
  readonly seed: number;
  readonly solver: SolverName;
  readonly format: Format;
}

interface Played {
  readonly policy: string;
  readonly reward: number;
  readonly regret: number;
  readonly accepted: number;
  readonly fallbacks: number;
  readonly decisions: string;
}

export function define(command: Command): void {
  command
    .addArgument(ordersArgument())
    .option("--sample <file>", "earlier orders, for the policies that know a sample", fileName)
    .addOption(capacityOption())
    .option("--policy <policy...>", "a name, or name:option=value,… (default: all that can run)")
    .option("--problem <number>", "which problem of an OR-Library file", wholeNumber(1))
    .option("--sample-problem <number>", "which problem of the sample's file", wholeNumber(1))
    .option(
      "--seed <number>",
      "for ties=split, and policies that choose at random",
      wholeNumber(0),
      1,
    )
    .addOption(pluginOption())
    .addOption(solverOption())
    .addOption(formatOption())
    .action(backtest);
  withExamples(
    command,
    "backtest 2017.csv --sample 2016.csv --capacity 120 --policy single-sample greedy",
    "backtest orders.csv --capacity 10,20 --policy dual-descent:step=0.5",
  );
}

async function backtest(file: string, options: Options): Promise<void> {
  const { solver } = options;
  const problem = await readProblem(file, options.problem, "--problem");
  const { orders } = problem;
  const capacity = capacityOf(problem, options.capacity, file);
  const sample = options.sample
    ? alignSample(
        await readProblem(options.sample, options.sampleProblem, "--sample-problem"),
        problem,
        options.sample,
      )
    : undefined;
  const policies = choosePolicies(orders, sample, options);
  sayColumns(file, problem);
  if (sample) {
    const by = sample.times && orders.times ? "time" : "position (one file or both have no times)";
    say(`${options.sample}: ${sample.count} sample orders, aligned by ${by}.`);
    checkOverlap(sample.times, orders.times);
  }
  const instance: Instance = {
    capacity,
    orders,
    seed: options.seed,
    replication: 1,
    horizon: countedHorizon(orders.count),
    sample() {
      if (!sample) throw new Error("A policy that knows the sample was let through without one.");
      return sample;
    },
  };
  const offline = await withHighs(() => solveOffline(orders, capacity, solver));
  const results: Played[] = [];
  for (const policy of policies) {
    try {
      results.push(await withHighs(() => play(instance, policy, solver, offline.value)));
    } catch (error) {
      if (!isFailure(error)) throw error;
      say(`error: ${policy.label} failed: ${error.message}`);
      process.exitCode = EXIT.failed;
    }
  }
  print(options.format, {
    json: () => ({ offline: offline.value, results }),
    csv: () => [
      ["policy", "offline", "reward", "regret", "decisions"],
      ...results.map(({ policy, reward, regret, decisions }) => [
        policy,
        offline.value,
        reward,
        regret,
        decisions,
      ]),
    ],
    table: () => [
      ["policy", "accepted", "offline", "reward", "regret"],
      ...results.map(({ policy, accepted, reward, regret }) => [
        policy,
        accepted,
        ...[offline.value, reward, regret].map((value) => rounded(value)),
      ]),
    ],
  });
  sayFallbacks([offline, ...results]);
}

function checkOverlap(sample: Float64Array | undefined, orders: Float64Array | undefined): void {
  if (!sample || !orders) return;
  const [from, to] = [sample[0], sample[sample.length - 1]];
  if (from <= orders[orders.length - 1] && to >= orders[0]) return;
  warn(
    `the sample's times, ${from} to ${to}, lie outside those of the orders. ` +
      "Count both from the same point of their seasons, or leave out the time column.",
  );
}

async function readProblem(
  file: string,
  number: number | undefined,
  flag: string,
): Promise<Problem> {
  const problems = await readProblems(file, { times: true });
  const problem = problems[(number ?? 1) - 1];
  if (!problem)
    throw new InputError(`${flag} ${number}: ${file} ends with problem ${problems.length}`);
  if (number === undefined && problems.length > 1) {
    say(`${file}: taking problem 1 of ${problems.length}; ${flag} chooses another.`);
  }
  return problem;
}

function choosePolicies(
  orders: Orders,
  sample: Orders | undefined,
  { policy, plugin = [] }: Options,
): LabelledPolicy[] {
  const known = policiesWith(plugin.map(readPlugin));
  const whyNot = (one: KnownPolicy): string | undefined => {
    if (one.knows === "distributions")
      return "it needs a model's distributions, so run it in a study";
    if (one.knows === "nothing") return whyUnserved(one, orders);
    return sample
      ? whyUnserved(one, sample)
      : "it needs earlier orders; give them with --sample FILE";
  };
  return (policy ?? known.filter((one) => !whyNot(one)).map(({ name }) => name)).map((text) => {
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
  solver: SolverName,
  offline: number,
): Played {
  const decisions: number[] = [];
  const { reward, fallbacks } = playPolicy(instance, policy, solver, ({ accepted }) => {
    decisions.push(accepted ? 1 : 0);
  });
  checkReward(reward, offline, instance);
  return {
    policy: policy.label,
    reward,
    regret: regretOf(offline, reward),
    accepted: decisions.reduce((sum, decision) => sum + decision, 0),
    fallbacks,
    decisions: decisions.join(""),
  };
}
