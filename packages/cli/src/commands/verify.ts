import { grouped } from "@regretlab/base";
import { repair, verify } from "@regretlab/store";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, formatOption } from "../flags/options.ts";
import { type Format, print, say } from "../output/output.ts";
import { EXIT } from "../process/exit.ts";

interface Options {
  readonly db: string;
  readonly format: Format;
  readonly repair?: boolean;
}

export function define(command: Command): void {
  command
    .addOption(dbOption())
    .addOption(formatOption())
    .option("--repair", 'drop what is damaged, so that "regretlab run" computes it again')
    .action(verifyStore);
  withExamples(command, "verify", "verify --repair --db results.db");
}

function verifyStore({ db, format, repair: shouldRepair }: Options): void {
  const { checked, unchecked, damaged } = verify(db);
  for (const part of damaged) say(`Damaged: ${part}.`);
  const kept = shouldRepair && damaged.length > 0 ? repair(db) : undefined;
  const state = kept ? "repaired" : damaged.length > 0 ? "damaged" : "no damage found";
  print(format, {
    json: () => ({ state, checked, unchecked, damaged }),
    csv: () => [
      ["state", "checked", "unchecked", "damaged"],
      [state, checked, unchecked, damaged.length],
    ],
  });
  if (unchecked > 0) {
    say(
      `${grouped(unchecked)} results were stored by an older regretlab and have no checksum, so ` +
        "damage to their numbers would not show. To be sure of them, run their studies into a new store.",
    );
  }
  if (kept) {
    say(
      `The damaged parts are dropped, and "regretlab run" computes what a study now lacks. ` +
        `The file as it was is kept as ${kept}.`,
    );
  } else if (state === "damaged") {
    say("Add --repair to drop what is damaged, so that it can be computed again.");
    process.exitCode = EXIT.failed;
  }
}
