import { checkAgainstStore, replayReplication } from "@regretlab/analysis";
import { REPLAY_FORMATS, replayText } from "@regretlab/report";
import { findStudy, withStore } from "@regretlab/store";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import {
  dbOption,
  formatOption,
  nameArgument,
  pluginOption,
  wholeNumber,
} from "../flags/options.ts";
import { say, stream, warn } from "../output/output.ts";
import { EXIT } from "../process/exit.ts";

interface Options {
  readonly cell?: string;
  readonly replication: number;
  readonly policy?: string[];
  readonly plugin?: string[];
  readonly db: string;
  readonly format: (typeof REPLAY_FORMATS)[number];
}

export function define(command: Command): void {
  command
    .addArgument(nameArgument())
    .option(
      "--cell <values>",
      "the cell, such as n=100,swing=0; axes with one value may be left out",
    )
    .option("--replication <number>", "counted from 1", wholeNumber(1), 1)
    .option("--policy <label...>", "the policies to show (default: all)")
    .addOption(pluginOption())
    .addOption(dbOption())
    .addOption(formatOption(REPLAY_FORMATS))
    .action(replay);
  withExamples(command, "replay seasonal --cell n=200,swing=0 --replication 7 --policy ahdla");
}

function replay(name: string, options: Options): Promise<void> {
  const { cell = "", replication, policy: labels, plugin: files = [], db } = options;
  return withStore(db, async (store) => {
    const request = { cell, replication, labels, files, trustsStore: true, warn };
    const played = await replayReplication(
      (await findStudy({ name, db, note: say }, store)).study,
      request,
      store,
    );
    await stream(replayText(played, options.format));
    for (const result of played.results) {
      const { policy, failure } = result;
      if (failure) say(`error: ${policy.label} failed: ${failure}`);
      if (failure) process.exitCode = EXIT.failed;
      const mismatch = store && checkAgainstStore(played, result, store);
      if (mismatch) warn(mismatch);
    }
  });
}
