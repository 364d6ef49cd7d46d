import { InputError } from "@regretlab/base";
import { type Orders, RunningSums, type SolverName, withHighs } from "@regretlab/lp";
import {
  type Backtest,
  backtestJson,
  decisionsCsv,
  fullBacktest,
  type Played,
  readableBacktest,
} from "@regretlab/report";
import {
  checkReward,
  countedHorizon,
  Episode,
  type Instance,
  isFailure,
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
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import {
  capacityOption,
  fileName,
  formatOption,
  ordersArgument,
  pluginOption,
  solverOption,
  wholeNumber,
} from "../flags/options.ts";
import { addTableOptions, sayFallbacks } from "../flags/recorded.ts";
import { checkDecisionsFile, type LogOptions, readLogs } from "../logs.ts";
import { writeOut } from "../output/out-file.ts";
import { type Format, type Output, printTables, say } from "../output/output.ts";
import { EXIT } from "../process/exit.ts";

interface Options extends LogOptions {
  readonly policy?: string[];
  readonly plugin?: string[];
  readonly out?: string;
  readonly seed: number;
  readonly solver: SolverName;
  readonly format: Format;
}

export function define(command: Command): void {
  command
    .addArgument(ordersArgument())
    .option("--sample <file>", "earlier orders, for the policies that know a sample", fileName)
    .addOption(capacityOption())
    .option("--policy <policy...>", "a name, or name:option=value,… (default: all that can run)")
    .option("--out <file>", "write every decision, with its prices, to this CSV file", fileName)
    .option("--origin <time>", "the date or number that counts as time 0 (default: the first date)")
    .option("--sample-origin <time>", "likewise for the sample")
    .option("--sample-sheet <name>", "the sample's sheet (default: as for the orders)")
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
  addTableOptions(command, { times: true });
  withExamples(
    command,
    "backtest 2017.csv --sample 2016.csv --capacity 120 --policy single-sample greedy",
    "backtest orders.csv --capacity 10,20 --policy dual-descent:step=0.5",
    "backtest log.xlsx --reward fare --time booked --capacity seats=180 --out decisions.csv",
  );
}

async function backtest(file: string, options: Options): Promise<void> {
  const { solver, format, plugin = [] } = options;
  const out = options.out && checkDecisionsFile(options.out, [file, options.sample, ...plugin]);
  const { problem, capacity, sample, alignment, notes } = await readLogs(file, options);
  const { orders } = problem;
  const policies = choosePolicies(orders, sample, options);
  for (const note of notes) say(note);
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
  const played: Played[] = [];
  for (const policy of policies) {
    try {
      played.push(await withHighs(() => play(instance, policy, offline.value, options)));
    } catch (error) {
      if (!isFailure(error)) throw error;
      say(`error: ${policy.label} failed: ${error.message}`);
      process.exitCode = EXIT.failed;
    }
  }
  const test: Backtest = { problem, instance, solver, offline, alignment, played };
  const output: Output = { json: () => backtestJson(test), csv: () => fullBacktest(test) };
  printTables(format, output, () => readableBacktest(test));
  sayFallbacks([offline, ...played]);
  if (out && (await writeOut(out, decisionsCsv(test)))) say(`Wrote the decisions to ${out.given}.`);
}

function choosePolicies(
  orders: Orders,
  sample: Orders | undefined,
  { policy, plugin = [] }: Options,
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
  { solver, out }: Options,
): Played {
  const { count, resources } = instance.orders;
  const decisions = Buffer.alloc(count, "0");
  const use = new RunningSums(resources);
  let accepted = 0;
  const game = new Episode(instance, policy, solver, out !== undefined);
  const { simulator: decider } = game;
  try {
    game.repeat(() => {
      // Writing the decisions plays again with every price, and must meet no failure then.
      game.step(out === undefined);
      if (decider.accepted) {
        accepted++;
        decisions[decider.j - 1]++;
        use.addAll(decider.consumption, 0, 1);
      }
      return true;
    });
    const { reward, fallbacks } = decider;
    checkReward(reward, offline, instance);
    return {
      policy,
      reward,
      regret: regretOf(offline, reward),
      accepted,
      use: Array.from({ length: resources }, (_, i) => use.get(i)),
      fallbacks,
      decisions: decisions.toString("latin1"),
    };
  } finally {
    decider.dispose();
  }
}
