import * as z from "zod";
import { parseJson } from "../batches/messages.ts";
import type { Connection } from "../redis/connection.ts";
import { versionSchema } from "../version.ts";

// The worker registry: a sorted set of workers, scored by the time of their last heartbeat. Times
// are Redis's, so the machines' clocks need not agree.

export const HEARTBEAT_MILLISECONDS = 1000;
const EXPIRY_SECONDS = 6;

const workerSchema = z.object({
  id: z.string(),
  host: z.string(),
  pid: z.int(),
  threads: z.int().min(1).max(4096),
  version: versionSchema,
});
export type WorkerInfo = z.output<typeof workerSchema>;

async function nowInSeconds(connection: Connection): Promise<number> {
  return Math.floor((await connection.now()) / 1000);
}

export async function sendHeartbeat(connection: Connection, worker: WorkerInfo): Promise<void> {
  await connection.redis.zadd(
    connection.key("workers"),
    await nowInSeconds(connection),
    JSON.stringify(worker),
  );
}

export async function deregister(connection: Connection, worker: WorkerInfo): Promise<void> {
  await connection.redis.zrem(connection.key("workers"), JSON.stringify(worker));
}

export async function listWorkers(connection: Connection): Promise<WorkerInfo[]> {
  const key = connection.key("workers");
  await connection.redis.zremrangebyscore(
    key,
    0,
    (await nowInSeconds(connection)) - EXPIRY_SECONDS,
  );
  const texts = await connection.redis.zrange(key, 0, "-1");
  return texts.sort().flatMap((text) => parseJson(workerSchema, text) ?? []);
}
