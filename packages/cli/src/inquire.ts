import { resolve } from "node:path";
import { ask, type Holder, type Link, QueueError, waiting } from "@regretlab/queue";
import { storeExists } from "@regretlab/store";
import { isFile, readStudy, withModelFile } from "@regretlab/study";
import type { Command } from "commander";
import type { Answers } from "./answers.ts";
import { plainLog } from "./log.ts";
import { say } from "./output.ts";
import { type Kind, type QuestionOf, questionSchema, type Subject } from "./questions.ts";
import { addressOf, type RedisOptions, withLink } from "./redis.ts";

export interface InquiryOptions extends RedisOptions {
  readonly db: string;
}

/** Only the service keeps schedules. */
const FOR_THE_SERVICE: readonly Kind[] = ["schedule", "schedules", "unschedule"];

type Asked<K extends Kind> = QuestionOf<K> & { kind: K };

export interface Inquiry<K extends Kind> {
  question(): Asked<K> | Promise<Asked<K>>;
  /** Where Redis has no coordinator: answers from the requests that wait for one, if it can. */
  meanwhile?(link: Link): Promise<Answers[K] | undefined>;
  locally(): Promise<Answers[K]>;
}

/**
 * Asks the coordinator, given a Redis that has one. Otherwise the local store answers.
 * A `--db` on the command line outranks a URL from the environment.
 */
export async function inquire<K extends Kind>(
  command: Command,
  inquiry: Inquiry<K>,
): Promise<Answers[K]> {
  const options = command.opts<InquiryOptions>();
  const isTyped = (name: string): boolean => command.getOptionValueSource(name) === "cli";
  const address = isTyped("db") && !isTyped("redis") ? undefined : addressOf(options);
  if (!address) return inquiry.locally();

  const body = await inquiry.question();
  const isStoreMeant = body.kind === "schedule" && isTyped("db");
  const remote = await withLink(address, plainLog, async (link) => {
    const answer = await askCoordinator<K>(link, body);
    if (answer !== undefined) return answer;
    return isStoreMeant ? undefined : inquiry.meanwhile?.(link);
  });
  if (remote !== undefined) return remote;

  const nobody = `coordinator answers under the prefix "${address.prefix}" at ${address.shown}`;
  const unanswered = new QueueError(
    `no ${nobody}. Start "regretlab coordinator", or give its store with --db`,
  );
  if (!(isStoreMeant || storeExists(options.db))) throw unanswered;
  say(`No ${nobody}, so this uses ${options.db}.`);
  const local = await inquiry.locally();
  // Nothing was cancelled here, and the coordinator may yet come back with the study.
  if (local === false && !isTyped("db")) throw unanswered;
  return local;
}

/** Nothing, where no coordinator can answer. */
export async function askCoordinator<K extends Kind>(
  link: Link,
  question: Asked<K>,
): Promise<Answers[K] | undefined> {
  const isAble = (holder: Holder): boolean =>
    holder.command === "coordinator" || !FOR_THE_SERVICE.includes(question.kind);
  // The coordinator speaks this version of the protocol.
  return (await ask(link, question, isAble))?.answer as Answers[K] | undefined;
}

/** The coordinator cannot read a file on this machine, so it gets the text. */
export async function subjectOf(given: string): Promise<Subject> {
  if (!isFile(given)) return { name: given };
  const { study, text, attached } = await readStudy(given);
  const written = { file: resolve(given), text, attached };
  return { name: study.name, written: withModelFile(written, ({ content: _, ...file }) => file) };
}

/** The requests of one kind that wait in Redis for a coordinator. */
export async function waitingOfKind<K extends Kind>(
  link: Link,
  kind: K,
): Promise<{ question: QuestionOf<K>; withdraw(): Promise<void> }[]> {
  return (await waiting(link)).flatMap(({ body, withdraw }) => {
    const { data } = questionSchema.safeParse(body);
    return data?.kind === kind ? [{ question: data as QuestionOf<K>, withdraw }] : [];
  });
}
