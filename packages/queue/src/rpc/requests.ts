import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, messageOf } from "@regretlab/base";
import * as z from "zod";
import { parseJson, parseMessage } from "../batches/messages.ts";
import { QueueError } from "../errors.ts";
import type { Log } from "../log.ts";
import type { Connection } from "../redis/connection.ts";
import { findCoordinator, type LeaseHolder } from "../redis/lease.ts";
import { download, upload } from "../redis/transfer.ts";
import { describeVersion, VERSION } from "../version.ts";
import { enqueue, fetchRequest, TTL_SECONDS, takeRequests } from "./request-jobs.ts";

// An RPC request is for the current coordinator. A submission waits for the next service.
const RPC_QUEUE = `questions-${VERSION.protocol}`;
/** Renamed only if the form of a submission changes, so that waiting ones survive an upgrade. */
const SUBMISSION_QUEUE = "submissions-2";

const stampedSchema = z.looseObject({ sentAt: z.number() });
const rpcSchema = z.object({ to: z.string(), body: z.unknown() });
const replySchema = z.object({
  answer: z.unknown().optional(),
  error: z.string().optional(),
  isBadInput: z.boolean().optional(),
  notes: z.array(z.string()).optional(),
});

/** Undefined if no coordinator replied. */
export type Reply = { readonly answer: unknown } | undefined;
/** Computes the response to a request. Text passed to `note` is shown to the caller. */
export type RpcHandler = (body: unknown, note: (note: string) => void) => unknown;

/** Sends a request to the current coordinator, if `canHandle` accepts it, and awaits the reply. */
export async function callRpc(
  connection: Connection,
  body: object,
  canHandle: (holder: LeaseHolder) => boolean,
): Promise<Reply> {
  const holder = await connection.promptly(findCoordinator(connection));
  if (!holder || !canHandle(holder)) return undefined;
  return request(connection, RPC_QUEUE, { to: holder.id, body }, holder);
}

export async function submit(connection: Connection, body: object): Promise<Reply> {
  const holder = await connection.promptly(findCoordinator(connection));
  const stamped = { ...body, sentAt: await connection.promptly(connection.now()) };
  if (holder?.command === "coordinator")
    return request(connection, SUBMISSION_QUEUE, stamped, holder);
  await enqueueSubmission(connection, stamped);
  return undefined;
}

/** Leaves a request for the next service. */
export async function enqueueSubmission(connection: Connection, body: object): Promise<void> {
  await enqueue(connection, SUBMISSION_QUEUE, body, randomUUID());
}

/** The requests that wait for a service, oldest first, each with the way to take it back. */
export async function listWaiting(
  connection: Connection,
): Promise<{ body: unknown; withdraw(): Promise<void> }[]> {
  const jobs = await connection.promptly(
    connection.queue(SUBMISSION_QUEUE).getJobs("waiting", 0, -1, true),
  );
  const requests = [];
  for (const job of jobs) {
    const { body, discard } = await fetchRequest(connection, job.data, connection.promptly);
    requests.push({ body, withdraw: () => connection.promptly(job.remove().then(discard)) });
  }
  return requests;
}

async function request(
  connection: Connection,
  name: string,
  data: object,
  holder: LeaseHolder,
): Promise<Reply> {
  if (holder.version.protocol !== VERSION.protocol) {
    throw new QueueError(
      `the coordinator on ${holder.host} has ${describeVersion(holder.version)}, ` +
        `but this regretlab has ${describeVersion(VERSION)}`,
    );
  }
  const queue = connection.queue(name);
  const id = randomUUID();
  const key = connection.key(`reply:${id}`);
  for (let pause = 5; ; pause = Math.min(2 * pause, 200)) {
    // EXPIRE is a write, so unlike EXISTS it notices a failover.
    const [isQueued, hasReply, present] = await connection.promptly(
      Promise.all([
        connection.redis.exists(queue.toKey(id)),
        connection.redis.expire(key, TTL_SECONDS),
        findCoordinator(connection),
      ]),
    );
    const text = hasReply ? await download(connection, key, connection.promptly) : null;
    if (text !== null) {
      await connection.promptly(connection.redis.del(key));
      return readReply(text, connection.log);
    }
    // Also sends it again if Redis has lost it.
    if (!isQueued) await enqueue(connection, name, data, id);
    if (present?.id !== holder.id) return undefined;
    await sleep(pause);
  }
}

function readReply(text: string, log: Log): Reply {
  const reply = parseJson(replySchema, text) ?? { error: "malformed reply" };
  const { answer, error, isBadInput, notes = [] } = reply;
  for (const note of notes) log.warn({}, note);
  if (error === undefined) return { answer };
  throw isBadInput ? new InputError(error) : new QueueError(`the coordinator says: ${error}`);
}

/** Handles RPC requests. One addressed to an earlier coordinator has no caller, and is dropped. */
export async function serveRequests(
  connection: Connection,
  lease: string,
  handler: RpcHandler,
): Promise<void> {
  await takeRequests(connection, RPC_QUEUE, 4, async (data, id) => {
    const { to, body } = parseMessage(rpcSchema, data);
    if (to === lease) await reply(connection, id, body, handler);
  });
}

/** Handles submissions, adding `waited` in milliseconds by Redis's clock, as hosts' may differ. */
export async function serveSubmissions(connection: Connection, handler: RpcHandler): Promise<void> {
  await takeRequests(connection, SUBMISSION_QUEUE, 1, async (body, id) => {
    const { data } = stampedSchema.safeParse(body);
    const waited = data && Math.max(0, (await connection.now()) - data.sentAt);
    await reply(connection, id, data ? { ...data, waited } : body, handler);
  });
}

async function reply(
  connection: Connection,
  id: string,
  body: unknown,
  handler: RpcHandler,
): Promise<void> {
  let message: z.output<typeof replySchema>;
  try {
    const notes: string[] = [];
    message = { answer: await handler(body, (note) => notes.push(note)), notes };
  } catch (error) {
    message = { error: messageOf(error), isBadInput: error instanceof InputError };
    connection.log.warn({ job: id }, `A request was refused: ${message.error}`);
  }
  await upload(connection, connection.key(`reply:${id}`), JSON.stringify(message), TTL_SECONDS);
}
