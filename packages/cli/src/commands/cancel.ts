import { quote } from "@regretlab/study";
import type { Command } from "commander";
import { answer } from "../answers.ts";
import { type InquiryOptions, inquire, nameIn } from "../inquire.ts";
import { dbOption, nameArgument, withExamples } from "../options.ts";
import { say } from "../output.ts";
import { withRedisOptions } from "../redis.ts";
import { withStudy } from "../stored.ts";

export function addCancel(program: Command): void {
  const command = program
    .command("cancel")
    .description("stop a study that is running or queued, and keep its results")
    .addArgument(nameArgument())
    .addOption(dbOption())
    .action(cancel);
  withExamples(withRedisOptions(command), "cancel seasonal --redis redis://head:6379");
}

async function cancel(given: string, { db }: InquiryOptions, command: Command): Promise<void> {
  const stopped = await inquire(
    command,
    () => ({ kind: "cancel", name: nameIn(given) }),
    () =>
      withStudy(given, db, ({ name }, store) => answer<"cancel">({ kind: "cancel", name }, store)),
  );
  say(
    stopped
      ? `Cancelled ${quote(given)}. Its results are kept.`
      : `${quote(given)} is not running.`,
  );
}
