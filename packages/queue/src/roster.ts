import * as z from "zod";
import type { Link } from "./link.ts";
import { parsed } from "./messages.ts";
import { versionSchema } from "./version.ts";

// Workers sign in every second. Times are Redis's, so the machines' clocks need not agree.

export const SIGN_IN_MILLISECONDS = 1000;
const ABSENT_SECONDS = 6;

const memberSchema = z.object({
  id: z.string(),
  host: z.string(),
  pid: z.int(),
  threads: z.int().min(1).max(4096),
  version: versionSchema,
});
export type Member = z.output<typeof memberSchema>;

async function nowInSeconds(link: Link): Promise<number> {
  return Math.floor((await link.now()) / 1000);
}

export async function signIn(link: Link, member: Member): Promise<void> {
  await link.redis.zadd(link.key("workers"), await nowInSeconds(link), JSON.stringify(member));
}

export async function signOut(link: Link, member: Member): Promise<void> {
  await link.redis.zrem(link.key("workers"), JSON.stringify(member));
}

export async function readRoster(link: Link): Promise<Member[]> {
  const key = link.key("workers");
  await link.redis.zremrangebyscore(key, 0, (await nowInSeconds(link)) - ABSENT_SECONDS);
  const texts = await link.redis.zrange(key, 0, "-1");
  return texts.sort().flatMap((text) => parsed(memberSchema, text) ?? []);
}
