#!/usr/bin/env node
// Start-up pays for all that this file imports, so it imports next to nothing.
import { Command, CommanderError, Help } from "commander";
import { version } from "../../../package.json";
import { withExamples } from "./flags/examples.ts";

interface Listed {
  /** The name and what follows it, as `--help` lists them. */
  readonly usage: string;
  readonly description: string;
  /** It may load HiGHS in its own process, and not only in a pool's. */
  readonly solves?: true;
  /** `define` adds the arguments, the options and the action. */
  load(): Promise<{ define(command: Command): void }>;
}

const COMMANDS: readonly Listed[] = [
  {
    usage: "run [options] <study>",
    description: "compute what the store lacks, and print the estimates",
    load: () => import("./commands/run.ts"),
  },
  {
    usage: "init [options] [template]",
    description: "write a study file to start from",
    load: () => import("./commands/init.ts"),
  },
  {
    usage: "plan [options] <study>",
    description: "check a study, and show its cells and the time that it should take",
    load: () => import("./commands/plan.ts"),
  },
  {
    usage: "list [options]",
    description: "list the studies in the store",
    load: () => import("./commands/list.ts"),
  },
  {
    usage: "status [options] <name>",
    description: "show a study's progress, workers and failures, and the record of its runs",
    load: () => import("./commands/status.ts"),
  },
  {
    usage: "cancel [options] <name>",
    description: "stop a study that is running or queued, and keep its results",
    load: () => import("./commands/cancel.ts"),
  },
  {
    usage: "results [options] <name>",
    description: "print a study's estimates, also while it runs",
    load: () => import("./commands/results.ts"),
  },
  {
    usage: "compare [options] <name>",
    description: "compare regrets on the same draws: between policies, or along an axis",
    load: () => import("./commands/compare.ts"),
  },
  {
    usage: "growth [options] <name>",
    description: "fit regret as log n, log² n, √n, n or bounded, and estimate its exponent",
    load: () => import("./commands/growth.ts"),
  },
  {
    usage: "report [options] <name>",
    description: "write a study's findings, plots and tables as one HTML file, or its plots as SVG",
    solves: true,
    load: () => import("./commands/report.ts"),
  },
  {
    usage: "export [options] <name>",
    description: "write a row for each replication and policy, as CSV or Parquet",
    load: () => import("./commands/export.ts"),
  },
  {
    usage: "replay [options] <name>",
    description: "show one replication order by order: price, decision and stock left",
    solves: true,
    load: () => import("./commands/replay.ts"),
  },
  {
    usage: "remove [options] <name>",
    description: "remove a study from the store, with the results that no other study shares",
    load: () => import("./commands/remove.ts"),
  },
  {
    usage: "verify [options]",
    description: "check the whole store for damage, or repair it",
    load: () => import("./commands/verify.ts"),
  },
  {
    usage: "sensitivity [options] <study>",
    description: "find which parameters drive regret: Sobol indices, or Morris screening",
    load: () => import("./commands/sensitivity.ts"),
  },
  {
    usage: "theory [options] <study>",
    description: "measure the paper's quantities: prices, the δ-path, and where regret arises",
    load: () => import("./commands/theory.ts"),
  },
  {
    usage: "serve [options]",
    description: "show the store and the cluster in a live dashboard",
    solves: true,
    load: () => import("./commands/serve.ts"),
  },
  {
    usage: "solve [options] <file>",
    description: "print the offline optimum and the prices of each problem in a file",
    solves: true,
    load: () => import("./commands/solve.ts"),
  },
  {
    usage: "backtest [options] <file>",
    description: "play policies on recorded orders",
    solves: true,
    load: () => import("./commands/backtest.ts"),
  },
  {
    usage: "worker [options]",
    description: "compute batches for a cluster",
    load: () => import("./commands/worker.ts"),
  },
  {
    usage: "coordinator [options]",
    description: "own a store: run the studies that are submitted, and fire the schedules",
    load: () => import("./commands/coordinator.ts"),
  },
  {
    usage: "submit [options] <study>",
    description: "hand a study to the coordinator, and return",
    load: () => import("./commands/submit.ts"),
  },
  {
    usage: "schedule",
    description: "run studies at set times, on the coordinator",
    load: () => import("./commands/schedule.ts"),
  },
  {
    usage: "policies [options]",
    description: "describe each policy: what it knows, its options and its source",
    load: () => import("./commands/policies.ts"),
  },
];

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early.
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`error: cannot write the output, so it is incomplete: ${error.message}\n`);
  process.exit(1);
});
// A run goes on when its log cannot be written.
process.stderr.on("error", () => undefined);

const program = new Command("regretlab")
  .description("Monte Carlo regret studies for online linear programming")
  .version(version)
  // `report` says it, once it is safe to show.
  .configureOutput({ outputError: () => undefined })
  .exitOverride();
withExamples(program, "init", "run study.yaml");
const listed = new Map(
  COMMANDS.map((one) => [
    program.command(one.usage.split(" ")[0]).description(one.description),
    one,
  ]),
);
program.configureHelp({
  subcommandTerm: (command) => listed.get(command)?.usage ?? new Help().subcommandTerm(command),
});

/** The first word that names a command, as in `run plan` and `help run`. */
async function loadCommand(words: readonly string[]): Promise<void> {
  for (const word of words) {
    for (const [command, { load, solves }] of listed) {
      if (command.name() !== word) continue;
      if (solves) await (await import("./process/relaunch.ts")).relaunchIfLimited();
      (await load()).define(command);
      return (await import("./flags/repeated-flags.ts")).guardRepeatedFlags(command);
    }
  }
}

try {
  await loadCommand(process.argv.slice(2));
  await program.parseAsync();
} catch (error) {
  // Commander throws after --help and --version too.
  const isDone = error instanceof CommanderError && error.exitCode === 0;
  process.exitCode = isDone ? 0 : (await import("./output/report-error.ts")).report(error);
}
// A connection that BullMQ keeps trying to make must not keep a finished command alive.
setTimeout(() => process.stdout.write("", () => process.exit()), 500).unref();
