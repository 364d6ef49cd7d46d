import { StoreError } from "@regretlab/store";
import { InputError, quote, theoryName } from "@regretlab/study";
import type { Command } from "commander";
import { dbOption, nameArgument, withExamples } from "../options.ts";
import { say } from "../output.ts";
import { otherFiles, withStudy } from "../stored.ts";

export function addRemove(program: Command): void {
  const command = program
    .command("remove")
    .description("remove a study from the store, with the results that no other study shares")
    .addArgument(nameArgument())
    .addOption(dbOption())
    .action(remove);
  withExamples(command, "remove seasonal");
}

function remove(given: string, { db }: { db: string }): Promise<void> {
  return withStudy(given, db, ({ name }, store) => {
    const [other] = given === name ? [] : otherFiles(name, given, store);
    if (other) {
      throw new InputError(
        `${given}: the study ${quote(name)} also holds the results of ${other}; give its name to remove both`,
      );
    }
    const names = [name, theoryName(name)].filter((one) => store.lastRun(one));
    const unlocks = names.map((one) => store.tryLock(one));
    try {
      const running = names[unlocks.indexOf(undefined)];
      if (running) throw new StoreError(`${db}: ${quote(running)} is running; stop it first`);
      for (const one of names) store.remove(one);
    } finally {
      for (const unlock of unlocks) unlock?.();
    }
    say(`Removed ${names.map(quote).join(" and ")} from ${db}.`);
  });
}
