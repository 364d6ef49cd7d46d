import { randomUUID } from "node:crypto";
import * as z from "zod";
import { parsed } from "../batches/messages.ts";
import type { Connection, Handler } from "../redis/connection.ts";
import { CHUNK_BYTES, download, upload, type Wait } from "../redis/transfer.ts";

/** Of a message that nobody takes. It must outlast a slow download. */
export const KEPT_SECONDS = 3600;

/** The job of a large request only names the key that holds it. */
const referenceSchema = z.object({ stored: z.uuid() });

export async function enqueue(
  link: Connection,
  name: string,
  body: object,
  jobId: string,
): Promise<void> {
  const add = (data: object): Promise<unknown> => link.queue(name).add("request", data, { jobId });
  const text = JSON.stringify(body);
  if (Buffer.byteLength(text) <= CHUNK_BYTES) return void (await link.promptly(add(body)));
  const stored = randomUUID();
  const key = link.key(`request:${stored}`);
  await upload(link, key, text, KEPT_SECONDS, link.promptly);
  await link.promptly(Promise.all([link.redis.persist(key), add({ stored })]));
}

/** The body is undefined if Redis has lost or damaged it. */
export async function fetchRequest(
  link: Connection,
  data: unknown,
  wait?: Wait,
): Promise<{ body: unknown; discard(): Promise<void> }> {
  const stored = referenceSchema.safeParse(data).data?.stored;
  if (!stored) return { body: data, discard: async () => undefined };
  const key = link.key(`request:${stored}`);
  const body = parsed(z.unknown(), await download(link, key, wait));
  return { body, discard: async () => void (await link.redis.del(key)) };
}

export async function takeRequests(
  link: Connection,
  name: string,
  concurrency: number,
  handle: Handler,
): Promise<void> {
  await link.consume(name, concurrency, async (data, id) => {
    const { body, discard } = await fetchRequest(link, data);
    // With no reply, a command that still waits sends it again.
    if (body === undefined) link.log.warn({ job: id }, "Redis has lost or damaged a request.");
    else await handle(body, id);
    await discard();
  });
}
