#!/usr/bin/env node
import { VERSIONS } from "@regretlab/coordinator";
import { messageOf } from "@regretlab/queue";
import { Command, CommanderError } from "commander";
import { addBacktest } from "./commands/backtest.ts";
import { addCancel } from "./commands/cancel.ts";
import { addCompare } from "./commands/compare.ts";
import { addCoordinator } from "./commands/coordinator.ts";
import { addExport } from "./commands/export.ts";
import { addGrowth } from "./commands/growth.ts";
import { addInit } from "./commands/init.ts";
import { addList } from "./commands/list.ts";
import { addPlan } from "./commands/plan.ts";
import { addPolicies } from "./commands/policies.ts";
import { addRemove } from "./commands/remove.ts";
import { addReplay } from "./commands/replay.ts";
import { addResults } from "./commands/results.ts";
import { addRun } from "./commands/run.ts";
import { addSchedule } from "./commands/schedule.ts";
import { addSensitivity } from "./commands/sensitivity.ts";
import { addSolve } from "./commands/solve.ts";
import { addStatus } from "./commands/status.ts";
import { addSubmit } from "./commands/submit.ts";
import { addTheory } from "./commands/theory.ts";
import { addWorker } from "./commands/worker.ts";
import { EXIT, exitCodeOf } from "./exit.ts";
import { withExamples } from "./options.ts";
import { say } from "./output.ts";

const COMMANDS = [
  addRun,
  addInit,
  addPlan,
  addList,
  addStatus,
  addCancel,
  addResults,
  addCompare,
  addGrowth,
  addExport,
  addReplay,
  addRemove,
  addSensitivity,
  addTheory,
  addSolve,
  addBacktest,
  addWorker,
  addCoordinator,
  addSubmit,
  addSchedule,
  addPolicies,
];

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const code = exitCodeOf(error);
  if (code !== undefined) {
    say(`error: ${messageOf(error)}`);
    return code;
  }
  // Anything else is a fault of ours, and its trace belongs in a bug report.
  say(`internal error: ${error instanceof Error ? error.stack : error}`);
  return EXIT.failed;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early.
  if (error.code === "EPIPE") process.exit();
  say(`error: cannot write the output, so it is incomplete: ${error.message}`);
  process.exit(EXIT.failed);
});
// A run goes on when its log cannot be written.
process.stderr.on("error", () => undefined);

const program = new Command("regretlab")
  .description("Monte Carlo regret studies for online linear programming")
  .version(VERSIONS.regretlab)
  .configureOutput({ outputError: (text) => say(text.trimEnd()) })
  .exitOverride();
withExamples(program, "init", "run study.yaml");
for (const add of COMMANDS) add(program);

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
// A connection that BullMQ keeps trying to make must not keep a finished command alive.
setTimeout(() => process.stdout.write("", () => process.exit()), 500).unref();
