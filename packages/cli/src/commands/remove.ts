import { InputError, quote } from "@regretlab/base";
import { type Store, StoreError } from "@regretlab/store";
import { storedName } from "@regretlab/study";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, nameArgument } from "../flags/options.ts";
import { say } from "../output/output.ts";
import { otherFiles, withStore, withStudy } from "../stored.ts";

export function define(command: Command): void {
  command.addArgument(nameArgument()).addOption(dbOption()).action(remove);
  withExamples(command, "remove seasonal");
}

async function remove(given: string, { db }: { db: string }): Promise<void> {
  const familyOf = (name: string, store: Store): string[] =>
    [name, storedName(name, "theory"), storedName(name, "sensitivity")].filter((one) =>
      store.lastRun(one),
    );
  // A study may have been run for its theory or its design alone.
  const names = (await withStore(db, (store) => store && familyOf(given, store))) ?? [];
  if (names.length === 0) {
    await withStudy(given, db, ({ name }, store) => {
      const [other] = otherFiles(name, given, store);
      if (other) {
        throw new InputError(
          `${given}: the study ${quote(name)} also holds the results of ${other}; give its name to remove both`,
        );
      }
      names.push(...familyOf(name, store));
    });
  }
  await withStore(db, (store) => store && removeAll(names, store), "write");
}

function removeAll(names: readonly string[], store: Store): void {
  const unlocks = names.map((one) => store.tryLock(one));
  try {
    const running = names[unlocks.indexOf(undefined)];
    if (running) throw new StoreError(`${store.file}: ${quote(running)} is running; stop it first`);
    for (const one of names) store.remove(one);
  } finally {
    for (const unlock of unlocks) unlock?.();
  }
  say(`Removed ${names.map(quote).join(" and ")} from ${store.file}.`);
}
