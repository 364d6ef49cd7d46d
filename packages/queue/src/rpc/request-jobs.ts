import { randomUUID } from "node:crypto";
import * as z from "zod";
import { parseJson } from "../batches/messages.ts";
import type { Connection, Handler } from "../redis/connection.ts";
import { CHUNK_BYTES, download, upload, type Wait } from "../redis/transfer.ts";

/** The time to live of a message that nobody takes. It must outlast a slow download. */
export const TTL_SECONDS = 3600;

/** The job of a large request only names the key that holds it. */
const referenceSchema = z.object({ stored: z.uuid() });

export async function enqueue(
  connection: Connection,
  name: string,
  body: object,
  jobId: string,
): Promise<void> {
  const add = (data: object): Promise<unknown> =>
    connection.queue(name).add("request", data, { jobId });
  const text = JSON.stringify(body);
  if (Buffer.byteLength(text) <= CHUNK_BYTES) return void (await connection.promptly(add(body)));
  const stored = randomUUID();
  const key = connection.key(`request:${stored}`);
  await upload(connection, key, text, TTL_SECONDS, connection.promptly);
  await connection.promptly(Promise.all([connection.redis.persist(key), add({ stored })]));
}

/** The body is undefined if Redis has lost or damaged it. */
export async function fetchRequest(
  connection: Connection,
  data: unknown,
  wait?: Wait,
): Promise<{ body: unknown; discard(): Promise<void> }> {
  const stored = referenceSchema.safeParse(data).data?.stored;
  if (!stored) return { body: data, discard: async () => undefined };
  const key = connection.key(`request:${stored}`);
  const body = parseJson(z.unknown(), await download(connection, key, wait));
  return { body, discard: async () => void (await connection.redis.del(key)) };
}

export async function takeRequests(
  connection: Connection,
  name: string,
  concurrency: number,
  handle: Handler,
): Promise<void> {
  await connection.consume(name, concurrency, async (data, id) => {
    const { body, discard } = await fetchRequest(connection, data);
    // With no reply, a command that still waits sends it again.
    if (body === undefined)
      connection.log.warn({ job: id }, "Redis has lost or damaged a request.");
    else await handle(body, id);
    await discard();
  });
}
