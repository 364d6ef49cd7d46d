import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, messageOf } from "@regretlab/base";
import * as z from "zod";
import { parsed, parseMessage } from "../batches/messages.ts";
import { QueueError } from "../errors.ts";
import type { Connection } from "../redis/connection.ts";
import { findCoordinator, type LeaseHolder } from "../redis/lease.ts";
import { download, upload } from "../redis/transfer.ts";
import { describeVersion, VERSION } from "../version.ts";
import { enqueue, fetchRequest, KEPT_SECONDS, takeRequests } from "./request-jobs.ts";

// A question is for the coordinator that is there now. A submission waits for the next service.
const QUESTIONS = `questions-${VERSION.protocol}`;
/** Renamed only if the form of a submission changes, so that waiting ones survive an upgrade. */
const SUBMISSIONS = "submissions-2";

const stampedSchema = z.looseObject({ sentAt: z.number() });
const questionSchema = z.object({ to: z.string(), body: z.unknown() });
const replySchema = z.object({
  answer: z.unknown().optional(),
  error: z.string().optional(),
  isBadInput: z.boolean().optional(),
  notes: z.array(z.string()).optional(),
});

/** Undefined where no coordinator gave one. */
export type Reply = { readonly answer: unknown } | undefined;
/** What is given to `note` is shown to whoever asked. */
export type RpcHandler = (body: unknown, note: (note: string) => void) => unknown;

/** `isAble` says which coordinators can answer. */
export async function callRpc(
  link: Connection,
  body: object,
  isAble: (holder: LeaseHolder) => boolean,
): Promise<Reply> {
  const holder = await link.promptly(findCoordinator(link));
  if (!holder || !isAble(holder)) return undefined;
  return request(link, QUESTIONS, { to: holder.id, body }, holder);
}

export async function submit(link: Connection, body: object): Promise<Reply> {
  const holder = await link.promptly(findCoordinator(link));
  const stamped = { ...body, sentAt: await link.promptly(link.now()) };
  if (holder?.command === "coordinator") return request(link, SUBMISSIONS, stamped, holder);
  await enqueueSubmission(link, stamped);
  return undefined;
}

/** Leaves a request for the next service. */
export async function enqueueSubmission(link: Connection, body: object): Promise<void> {
  await enqueue(link, SUBMISSIONS, body, randomUUID());
}

/** The requests that wait for a service, oldest first, each with the way to take it back. */
export async function listWaiting(
  link: Connection,
): Promise<{ body: unknown; withdraw(): Promise<void> }[]> {
  const jobs = await link.promptly(link.queue(SUBMISSIONS).getJobs("waiting", 0, -1, true));
  const requests = [];
  for (const job of jobs) {
    const { body, discard } = await fetchRequest(link, job.data, link.promptly);
    requests.push({ body, withdraw: () => link.promptly(job.remove().then(discard)) });
  }
  return requests;
}

async function request(
  link: Connection,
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
  const queue = link.queue(name);
  const id = randomUUID();
  const key = link.key(`reply:${id}`);
  for (let pause = 5; ; pause = Math.min(2 * pause, 200)) {
    // EXPIRE is a write, so unlike EXISTS it notices a failover.
    const [isQueued, isAnswered, present] = await link.promptly(
      Promise.all([
        link.redis.exists(queue.toKey(id)),
        link.redis.expire(key, KEPT_SECONDS),
        findCoordinator(link),
      ]),
    );
    const text = isAnswered ? await download(link, key, link.promptly) : null;
    if (text !== null) {
      await link.promptly(link.redis.del(key));
      const {
        answer,
        error,
        isBadInput,
        notes = [],
      } = parsed(replySchema, text) ?? {
        error: "malformed reply",
      };
      for (const note of notes) link.log.warn({}, note);
      if (error === undefined) return { answer };
      throw isBadInput ? new InputError(error) : new QueueError(`the coordinator says: ${error}`);
    }
    // Also sends it again if Redis has lost it.
    if (!isQueued) await enqueue(link, name, data, id);
    if (present?.id !== holder.id) return undefined;
    await sleep(pause);
  }
}

/** A question that was left for an earlier coordinator has nobody waiting, and is dropped. */
export async function serveRequests(
  link: Connection,
  lease: string,
  answer: RpcHandler,
): Promise<void> {
  await takeRequests(link, QUESTIONS, 4, async (data, id) => {
    const { to, body } = parseMessage(questionSchema, data);
    if (to === lease) await reply(link, id, body, answer);
  });
}

/** A submission gains `waited`, in milliseconds. Redis's clock times that, so no two need agree. */
export async function serveSubmissions(link: Connection, answer: RpcHandler): Promise<void> {
  await takeRequests(link, SUBMISSIONS, 1, async (body, id) => {
    const { data } = stampedSchema.safeParse(body);
    const waited = data && Math.max(0, (await link.now()) - data.sentAt);
    await reply(link, id, data ? { ...data, waited } : body, answer);
  });
}

async function reply(
  link: Connection,
  id: string,
  body: unknown,
  answer: RpcHandler,
): Promise<void> {
  let message: z.output<typeof replySchema>;
  try {
    const notes: string[] = [];
    message = { answer: await answer(body, (note) => notes.push(note)), notes };
  } catch (error) {
    message = { error: messageOf(error), isBadInput: error instanceof InputError };
    link.log.warn({ job: id }, `A request was refused: ${message.error}`);
  }
  await upload(link, link.key(`reply:${id}`), JSON.stringify(message), KEPT_SECONDS);
}
