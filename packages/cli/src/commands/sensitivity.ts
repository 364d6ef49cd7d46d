import { analyseSensitivity, isWhole, listDesignNotes } from "@regretlab/analysis";
import { grouped } from "@regretlab/base";
import {
  fullSensitivity,
  readableSensitivity,
  replayCommand,
  sensitivityNotes,
} from "@regretlab/report";
import { type Design, describeCell } from "@regretlab/study";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { metricOption } from "../flags/options.ts";
import { print, say } from "../output/output.ts";
import { readSource } from "../read-source.ts";
import { type RunFlags, runToEnd, withRunFlags } from "../run-to-end.ts";

export function define(command: Command): void {
  command.action(sensitivity);
  withExamples(
    withRunFlags(command).addOption(metricOption()),
    "sensitivity study.yaml",
    "sensitivity study.yaml --set sensitivity.method=morris --set sensitivity.points=32",
  );
}

async function sensitivity(file: string, flags: RunFlags & { metric?: string }): Promise<void> {
  const { metric } = flags;
  const { study: asked, source } = await readSource(file, flags.set, { design: true, metric });
  const design = asked.design as Design;
  await runToEnd(asked, { ...source, file }, flags, ({ study, computed }, reader) => {
    const { name, confidence, replications } = study;
    const found = analyseSensitivity(reader);
    print(flags.format, {
      json: () => ({ study: name, computed, confidence, replications, ...design, ...found }),
      csv: () => fullSensitivity(found.results, metric),
      table: (round) => readableSensitivity(found.results, confidence, round, metric),
    });
    for (const note of sensitivityNotes(found, design, replications)) say(note);
    for (const note of listDesignNotes(reader)) say(note);
    const failing = found.variances.find(({ firstFailure }) => firstFailure);
    if (failing?.firstFailure) {
      const { params, replication, message } = failing.firstFailure;
      const count = grouped(found.variances.reduce((sum, { failed }) => sum + failed, 0));
      say(`Results that failed: ${count}. The effects leave them out, and may be biased.`);
      say(`  ${describeCell(params)}, ${failing.policy}, replication ${replication}: ${message}`);
      say(`    ${replayCommand(name, { params, replication, policy: failing.policy }, flags.db)}`);
    }
    return isWhole(found.variances);
  });
}
