import { quote } from "@regretlab/base";
import { handleRequest } from "@regretlab/coordinator";
import { withResults } from "@regretlab/store";
import { readStudyName } from "@regretlab/study";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, nameArgument } from "../flags/options.ts";
import { withRedisOptions } from "../flags/redis.ts";
import { say } from "../output/output.ts";
import {
  listWaitingOfKind,
  type RequestOptions,
  readReference,
  sendRequest,
} from "../rpc-client.ts";

export function define(command: Command): void {
  command.addArgument(nameArgument()).addOption(dbOption()).action(cancel);
  withExamples(withRedisOptions(command), "cancel seasonal --redis redis://head:6379");
}

async function cancel(given: string, { db }: RequestOptions, command: Command): Promise<void> {
  const stopped = await sendRequest(command, {
    request: async () => ({ kind: "cancel", ...(await readReference(given)) }),
    async withoutCoordinator(connection) {
      const { name } = await readReference(given);
      const own = (await listWaitingOfKind(connection, "submit")).filter(
        ({ request }) => readStudyName(request) === name,
      );
      for (const { withdraw } of own) await withdraw();
      return own.length > 0 || undefined;
    },
    locally: () =>
      withResults(
        { name: given, db, note: say },
        ({ study: { name }, store }) => handleRequest<"cancel">({ kind: "cancel", name }, store),
        "write",
      ),
  });
  say(
    stopped
      ? `Cancelled ${quote(given)}. Its results are kept.`
      : `${quote(given)} is not running.`,
  );
}
