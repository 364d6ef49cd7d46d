import { nameOfHanded, quote } from "@regretlab/study";
import type { Command } from "commander";
import { answer } from "../answers.ts";
import { withExamples } from "../examples.ts";
import { type InquiryOptions, inquire, subjectOf, waitingOfKind } from "../inquire.ts";
import { dbOption, nameArgument } from "../options.ts";
import { say } from "../output.ts";
import { withRedisOptions } from "../redis.ts";
import { withStudy } from "../stored.ts";

export function define(command: Command): void {
  command.addArgument(nameArgument()).addOption(dbOption()).action(cancel);
  withExamples(withRedisOptions(command), "cancel seasonal --redis redis://head:6379");
}

async function cancel(given: string, { db }: InquiryOptions, command: Command): Promise<void> {
  const stopped = await inquire(command, {
    question: async () => ({ kind: "cancel", ...(await subjectOf(given)) }),
    async meanwhile(link) {
      const { name } = await subjectOf(given);
      const own = (await waitingOfKind(link, "submit")).filter(
        ({ question }) => nameOfHanded(question) === name,
      );
      for (const { withdraw } of own) await withdraw();
      return own.length > 0 || undefined;
    },
    locally: () =>
      withStudy(
        given,
        db,
        ({ name }, store) => answer<"cancel">({ kind: "cancel", name }, store),
        "write",
      ),
  });
  say(
    stopped
      ? `Cancelled ${quote(given)}. Its results are kept.`
      : `${quote(given)} is not running.`,
  );
}
