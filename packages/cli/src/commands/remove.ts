import { InputError, quote } from "@regretlab/base";
import { findOtherFiles, type Store, StoreError, withResults, withStore } from "@regretlab/store";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, nameArgument } from "../flags/options.ts";
import { say } from "../output/output.ts";

export function define(command: Command): void {
  command.addArgument(nameArgument()).addOption(dbOption()).action(remove);
  withExamples(command, "remove seasonal");
}

async function remove(given: string, { db }: { db: string }): Promise<void> {
  const namesUnder = (name: string, store: Store): string[] =>
    store.runs.lastOfEachKind(name).map(({ study }) => study);
  // A study may have been run for its theory or its design alone.
  let names = (await withStore(db, (store) => store && namesUnder(given, store))) ?? [];
  if (names.length === 0) {
    names = await withResults({ name: given, db, note: say }, ({ study: { name }, store }) => {
      const own = namesUnder(name, store);
      const [other] = own.flatMap((one) => findOtherFiles(one, given, store));
      if (!other) return own;
      throw new InputError(
        `${given}: the study ${quote(name)} also holds the results of ${other}; give its name to remove both`,
      );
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
