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
import { readStudy, withModelFiles } from "@regretlab/study";
import type { Command } from "commander";
import { parseRedisOptions, type RedisOptions, withConnection } from "./flags/redis.ts";
import { plainLog } from "./output/log.ts";
import { say } from "./output/output.ts";

export interface RequestOptions extends RedisOptions {
  readonly db: string;
}

/** Only the service keeps schedules. */
const FOR_THE_SERVICE: readonly RequestKind[] = ["schedule", "schedules", "unschedule"];

type Request<K extends RequestKind> = RequestOf<K> & { kind: K };

export interface RpcCall<K extends RequestKind> {
  request(): Request<K> | Promise<Request<K>>;
  /** Where Redis has no coordinator: answers from the requests that wait for one, if it can. */
  withoutCoordinator?(connection: Connection): Promise<Responses[K] | undefined>;
  locally(): Promise<Responses[K]>;
}

/**
 * Asks the coordinator, given a Redis that has one. Otherwise the local store answers.
 * A `--db` on the command line outranks a URL from the environment.
 */
export async function sendRequest<K extends RequestKind>(
  command: Command,
  call: RpcCall<K>,
): Promise<Responses[K]> {
  const options = command.opts<RequestOptions>();
  const isTyped = (name: string): boolean => command.getOptionValueSource(name) === "cli";
  const address = isTyped("db") && !isTyped("redis") ? undefined : parseRedisOptions(options);
  if (!address) return call.locally();

  const body = await call.request();
  const isStoreMeant = body.kind === "schedule" && isTyped("db");
  const remote = await withConnection(address, plainLog, async (connection) => {
    const answer = await callCoordinator<K>(connection, body);
    if (answer !== undefined) return answer;
    return isStoreMeant ? undefined : call.withoutCoordinator?.(connection);
  });
  if (remote !== undefined) return remote;

  const nobody = `coordinator answers under the prefix "${address.prefix}" at ${address.shown}`;
  const unanswered = new QueueError(
    `no ${nobody}. Start "regretlab coordinator", or give its store with --db`,
  );
  if (!(isStoreMeant || storeExists(options.db))) throw unanswered;
  say(`No ${nobody}, so this uses ${options.db}.`);
  const local = await call.locally();
  // Nothing was cancelled here, and the coordinator may yet come back with the study.
  if (local === false && !isTyped("db")) throw unanswered;
  return local;
}

/** Nothing, where no coordinator can answer. */
export async function callCoordinator<K extends RequestKind>(
  connection: Connection,
  request: Request<K>,
): Promise<Responses[K] | undefined> {
  const isAble = (holder: LeaseHolder): boolean =>
    holder.command === "coordinator" || !FOR_THE_SERVICE.includes(request.kind);
  // The coordinator speaks this version of the protocol.
  return (await callRpc(connection, request, isAble))?.answer as Responses[K] | undefined;
}

/** The coordinator cannot read a file on this machine, so it gets the text. */
export async function readReference(given: string): Promise<StudyReference> {
  if (!isFile(given)) return { name: given };
  const { study, text, attached } = await readStudy(given);
  const written = { file: resolve(given), text, attached };
  return { name: study.name, written: withModelFiles(written, ({ content: _, ...file }) => file) };
}

/** The requests of one kind that wait in Redis for a coordinator. */
export async function listWaitingOfKind<K extends RequestKind>(
  connection: Connection,
  kind: K,
): Promise<{ request: RequestOf<K>; withdraw(): Promise<void> }[]> {
  return (await listWaiting(connection)).flatMap(({ body, withdraw }) => {
    const { data } = requestSchema.safeParse(body);
    return data?.kind === kind ? [{ request: data as RequestOf<K>, withdraw }] : [];
  });
}
