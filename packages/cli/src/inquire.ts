import { resolve } from "node:path";
import { isFile } from "@regretlab/base";
import {
  type RequestKind,
  type RequestOf,
  type Responses,
  requestSchema,
  type StudyReference,
} from "@regretlab/coordinator";
import {
  type Connection,
  callRpc,
  type LeaseHolder,
  listWaiting,
  QueueError,
} from "@regretlab/queue";
import { storeExists } from "@regretlab/store";
import { readStudy, withModelFile } from "@regretlab/study";
import type { Command } from "commander";
import { addressOf, type RedisOptions, withConnection } from "./flags/redis.ts";
import { plainLog } from "./output/log.ts";
import { say } from "./output/output.ts";

export interface RequestOptions extends RedisOptions {
  readonly db: string;
}

/** Only the service keeps schedules. */
const FOR_THE_SERVICE: readonly RequestKind[] = ["schedule", "schedules", "unschedule"];

type Asked<K extends RequestKind> = RequestOf<K> & { kind: K };

export interface Call<K extends RequestKind> {
  request(): Asked<K> | Promise<Asked<K>>;
  /** Where Redis has no coordinator: answers from the requests that wait for one, if it can. */
  meanwhile?(link: Connection): Promise<Responses[K] | undefined>;
  locally(): Promise<Responses[K]>;
}

/**
 * Asks the coordinator, given a Redis that has one. Otherwise the local store answers.
 * A `--db` on the command line outranks a URL from the environment.
 */
export async function sendRequest<K extends RequestKind>(
  command: Command,
  inquiry: Call<K>,
): Promise<Responses[K]> {
  const options = command.opts<RequestOptions>();
  const isTyped = (name: string): boolean => command.getOptionValueSource(name) === "cli";
  const address = isTyped("db") && !isTyped("redis") ? undefined : addressOf(options);
  if (!address) return inquiry.locally();

  const body = await inquiry.request();
  const isStoreMeant = body.kind === "schedule" && isTyped("db");
  const remote = await withConnection(address, plainLog, async (link) => {
    const answer = await callCoordinator<K>(link, body);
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
export async function callCoordinator<K extends RequestKind>(
  link: Connection,
  question: Asked<K>,
): Promise<Responses[K] | undefined> {
  const isAble = (holder: LeaseHolder): boolean =>
    holder.command === "coordinator" || !FOR_THE_SERVICE.includes(question.kind);
  // The coordinator speaks this version of the protocol.
  return (await callRpc(link, question, isAble))?.answer as Responses[K] | undefined;
}

/** The coordinator cannot read a file on this machine, so it gets the text. */
export async function readReference(given: string): Promise<StudyReference> {
  if (!isFile(given)) return { name: given };
  const { study, text, attached } = await readStudy(given);
  const written = { file: resolve(given), text, attached };
  return { name: study.name, written: withModelFile(written, ({ content: _, ...file }) => file) };
}

/** The requests of one kind that wait in Redis for a coordinator. */
export async function waitingOfKind<K extends RequestKind>(
  link: Connection,
  kind: K,
): Promise<{ question: RequestOf<K>; withdraw(): Promise<void> }[]> {
  return (await listWaiting(link)).flatMap(({ body, withdraw }) => {
    const { data } = requestSchema.safeParse(body);
    return data?.kind === kind ? [{ question: data as RequestOf<K>, withdraw }] : [];
  });
}
