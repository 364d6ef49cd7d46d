import { isWhole, readEstimates } from "@regretlab/analysis";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { printEstimates } from "../output/print-estimates.ts";
import { readSource } from "../read-source.ts";
import { type RunFlags, runToEnd, withRunFlags } from "../run-to-end.ts";

export function define(command: Command): void {
  command.action(run);
  withExamples(
    withRunFlags(command),
    "run study.yaml",
    "run study.yaml --set replications=5000 --set n=100,1000",
    "run study.yaml --redis redis://head:6379 --until 06:00",
  );
}

async function run(file: string, flags: RunFlags): Promise<void> {
  const { study: asked, source } = await readSource(file, flags.set);
  return runToEnd(asked, { ...source, file }, flags, async ({ computed }, reader) => {
    const estimates = await readEstimates(reader);
    printEstimates(estimates, flags, computed);
    return isWhole(estimates.rows);
  });
}
