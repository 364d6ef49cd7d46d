import { StoreError } from "@regretlab/store";
import { InputError, quote } from "@regretlab/study";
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
    const unlock = store.tryLock(name);
    if (!unlock) throw new StoreError(`${db}: ${quote(name)} is running; stop it first`);
    try {
      store.remove(name);
    } finally {
      unlock();
    }
    say(`Removed ${quote(name)} from ${db}.`);
  });
}
