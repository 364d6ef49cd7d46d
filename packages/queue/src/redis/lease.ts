import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import * as z from "zod";
import { parseJson } from "../batches/messages.ts";
import { QueueError } from "../errors.ts";
import { VERSION, versionSchema } from "../version.ts";
import type { Connection } from "./connection.ts";
import { withTimeout } from "./waiting.ts";

const LEASE_MILLISECONDS = 6000;
const RENEW_MILLISECONDS = 1000;

const CLAIM = `local holder = redis.call("GET", KEYS[1])
if holder and holder ~= ARGV[1] then return { holder, redis.call("PTTL", KEYS[1]) } end
redis.call("SET", KEYS[1], ARGV[1], "PX", ARGV[2])`;
const RELEASE = `if redis.call("GET", KEYS[1]) == ARGV[1] then redis.call("DEL", KEYS[1]) end`;

const holderSchema = z.object({
  id: z.string(),
  /** The command that it runs. */
  command: z.enum(["coordinator", "run"]),
  host: z.string(),
  pid: z.int(),
  version: versionSchema,
});
export type LeaseHolder = z.output<typeof holderSchema>;

/** A lock with an expiry, which makes its holder the only coordinator of a prefix. */
export interface Lease {
  readonly id: string;
  /** Aborts, with a QueueError, if another process took over while this one was cut off. */
  readonly lost: AbortSignal;
  release(): Promise<void>;
}

export async function findCoordinator(connection: Connection): Promise<LeaseHolder | undefined> {
  return parseJson(holderSchema, await connection.redis.get(connection.key("coordinator")));
}

/** Waits for a dead coordinator's lease to expire, and throws if a live one renews it. */
export async function takeLease(
  connection: Connection,
  command: LeaseHolder["command"],
): Promise<Lease> {
  const key = connection.key("coordinator");
  const id = randomUUID();
  const own = JSON.stringify({ id, command, host: hostname(), pid: process.pid, version: VERSION });
  const claim = (): Promise<[holder: string, left: number] | null> =>
    connection.redis.eval(CLAIM, 1, key, own, LEASE_MILLISECONDS) as ReturnType<typeof claim>;

  for (let before = LEASE_MILLISECONDS; ; await sleep(100)) {
    const other = await connection.promptly(claim());
    if (!other) break;
    if (other[1] > before || other[1] < 0) throw leaseTakenError(connection, other[0]);
    before = other[1];
  }

  const lost = new AbortController();
  const released = new AbortController();
  const renew = async (): Promise<void> => {
    const other = await claim();
    if (other) lost.abort(leaseTakenError(connection, other[0]));
  };
  connection.every(RENEW_MILLISECONDS, renew, released.signal);
  return {
    id,
    lost: lost.signal,
    async release() {
      released.abort();
      await withTimeout(500, connection.redis.eval(RELEASE, 1, key, own)).catch(() => undefined);
    },
  };
}

function leaseTakenError({ address }: Connection, text: string): QueueError {
  const holder = parseJson(holderSchema, text);
  const who = holder
    ? ` ("regretlab ${holder.command}", process ${holder.pid} on ${holder.host})`
    : "";
  const submit =
    holder?.command === "coordinator" ? 'hand it studies with "regretlab submit"' : "wait for it";
  return new QueueError(
    `another coordinator${who} has the prefix "${address.prefix}" at ${address.shown}; ` +
      `${submit}, or choose another --prefix`,
  );
}
