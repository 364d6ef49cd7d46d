import { withHighs } from "@regretlab/lp";
import { REPLAY_FORMATS, replayText } from "@regretlab/report";
import { instancesOf, pluginsIn, replicate, suggest } from "@regretlab/simulation";
import type { Store } from "@regretlab/store";
import {
  type Cell,
  type CellPolicy,
  findCell,
  InputError,
  modelOf,
  quote,
  type Study,
} from "@regretlab/study";
import type { Command } from "commander";
import { EXIT } from "../exit.ts";
import {
  dbOption,
  formatOption,
  nameArgument,
  pluginOption,
  wholeNumber,
  withExamples,
} from "../options.ts";
import { say, stream } from "../output.ts";
import { findStudy, withStore } from "../stored.ts";
import { withPlugins } from "../with-plugins.ts";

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
  withExamples(command, "replay seasonal --cell n=100,swing=0 --replication 7 --policy ahdla");
}

function replay(name: string, options: Options): Promise<void> {
  const { replication, db } = options;
  return withStore(db, async (store) => {
    const chosenIn = (study: Study): { cell: Cell; policies: readonly CellPolicy[] } => {
      const cell = findCell(study, options.cell ?? "");
      return { cell, policies: choosePolicies(cell, options.policy) };
    };
    const asRun = findStudy(name, db, store).study;
    const before = chosenIn(asRun);
    const needed = pluginsIn(modelOf(asRun, before.cell), before.policies);
    const study = withPlugins(asRun, needed, options.plugin);
    const { cell, policies } = chosenIn(study);
    if (replication > study.replications) {
      throw new InputError(`--replication ${replication}: the study has ${study.replications}`);
    }
    const instance = instancesOf(modelOf(study, cell), study.seed)(replication);
    const results = await withHighs(() => replicate(() => instance, policies, study.solver, study));
    await stream(replayText({ study, cell, instance, policies, results }, options.format));
    for (const [at, { label, key }] of policies.entries()) {
      const { reward, failure } = results[at];
      const stored = store && storedReward(store, key, replication);
      if (failure) say(`error: ${label} failed: ${failure}`);
      if (failure) process.exitCode = EXIT.failed;
      if (stored !== undefined && !Object.is(stored, reward) && !Number.isNaN(stored)) {
        say(
          `warning: the store has the reward ${stored} for ${label}, from another version of ${study.plugins ? "the plug-in or of " : ""}regretlab.`,
        );
      }
    }
  });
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

function storedReward(store: Store, key: string, replication: number): number | undefined {
  let found: number | undefined;
  for (const { first, reward } of store.results(key, replication))
    found = reward[replication - first];
  return found;
}
