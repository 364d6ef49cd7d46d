import { ask, type Holder, QueueError } from "@regretlab/queue";
import { storeExists } from "@regretlab/store";
import { readStudy } from "@regretlab/study";
import type { Command } from "commander";
import type { Answers } from "./answers.ts";
import { plainLog } from "./log.ts";
import { say } from "./output.ts";
import type { Kind, QuestionOf } from "./questions.ts";
import { addressOf, type RedisOptions, withLink } from "./redis.ts";
import { isFile } from "./stored.ts";

export interface InquiryOptions extends RedisOptions {
  readonly db: string;
}

/** Only the service keeps schedules. */
const FOR_THE_SERVICE: readonly Kind[] = ["schedule", "schedules", "unschedule"];

/**
 * Asks the coordinator, given a Redis that has one. Otherwise `locally` answers from the store.
 * A `--db` on the command line outranks a URL from the environment.
 */
export async function inquire<K extends Kind>(
  command: Command,
  question: () => QuestionOf<K> & { kind: K },
  locally: () => Promise<Answers[K]>,
): Promise<Answers[K]> {
  const options = command.opts<InquiryOptions>();
  const isTyped = (name: string): boolean => command.getOptionValueSource(name) === "cli";
  const address = isTyped("db") && !isTyped("redis") ? undefined : addressOf(options);
  if (!address) return locally();

  const body = question();
  const isAble = (holder: Holder): boolean =>
    holder.command === "coordinator" || !FOR_THE_SERVICE.includes(body.kind);
  const reply = await withLink(address, plainLog, (link) => ask(link, body, isAble));
  // The coordinator speaks this version of the protocol.
  if (reply) return reply.answer as Answers[K];
  const nobody = `coordinator answers under the prefix "${address.prefix}" at ${address.shown}`;
  if (body.kind !== "schedule" && !storeExists(options.db)) {
    throw new QueueError(
      `no ${nobody}. Start "regretlab coordinator", or read its store with --db`,
    );
  }
  say(`No ${nobody}, so this uses ${options.db}.`);
  return locally();
}

/** The coordinator has no use for a file on this machine, but knows the name in it. */
export function nameIn(given: string): string {
  return isFile(given) ? readStudy(given).name : given;
}
