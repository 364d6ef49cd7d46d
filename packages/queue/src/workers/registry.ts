import * as z from "zod";
import { parsed } from "../batches/messages.ts";
import type { Connection } from "../redis/connection.ts";
import { versionSchema } from "../version.ts";

// Workers sign in every second. Times are Redis's, so the machines' clocks need not agree.

export const HEARTBEAT_MILLISECONDS = 1000;
const ABSENT_SECONDS = 6;

const memberSchema = z.object({
  id: z.string(),
  host: z.string(),
  pid: z.int(),
  threads: z.int().min(1).max(4096),
  version: versionSchema,
});
export type WorkerInfo = z.output<typeof memberSchema>;

async function nowInSeconds(link: Connection): Promise<number> {
  return Math.floor((await link.now()) / 1000);
}

export async function sendHeartbeat(link: Connection, member: WorkerInfo): Promise<void> {
  await link.redis.zadd(link.key("workers"), await nowInSeconds(link), JSON.stringify(member));
}

export async function deregister(link: Connection, member: WorkerInfo): Promise<void> {
  await link.redis.zrem(link.key("workers"), JSON.stringify(member));
}

export async function listWorkers(link: Connection): Promise<WorkerInfo[]> {
  const key = link.key("workers");
  await link.redis.zremrangebyscore(key, 0, (await nowInSeconds(link)) - ABSENT_SECONDS);
  const texts = await link.redis.zrange(key, 0, "-1");
  return texts.sort().flatMap((text) => parsed(memberSchema, text) ?? []);
}
