import { messageOf } from "@regretlab/base";
import type { Redis } from "ioredis";
import { QueueError } from "../errors.ts";
import type { Log } from "../log.ts";
import type { Address } from "./address.ts";
import { TIMED_OUT, withTimeout } from "./waiting.ts";

/** A connection that is silent for this long is presumed dead, and is reopened. */
export const SOCKET_TIMEOUT_MILLISECONDS = 6000;
const LONGEST_RETRY_MILLISECONDS = 1000;
/** What a primary says once it is a replica. Redis 6 puts a script's own text in front. */
const DEMOTED = /(^|[\s-])(READONLY|MASTERDOWN|UNBLOCKED) /;
const RESEND = 2;

/** Connects or throws. Afterwards it reconnects indefinitely, and commands wait meanwhile. */
export async function connect(address: Address, log: Log): Promise<Redis> {
  const { Redis } = await import("ioredis");
  const { shown } = address;
  let isDemoted = false;
  const redis = new Redis({
    ...address.options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: (tries) =>
      Math.min(isDemoted ? Infinity : 100 * tries, LONGEST_RETRY_MILLISECONDS),
    // After a failover the old connection stays open, and only a new one reaches the new primary.
    reconnectOnError: ({ message }) => {
      if (!DEMOTED.test(message)) return false;
      isDemoted = true;
      return RESEND;
    },
    connectTimeout: SOCKET_TIMEOUT_MILLISECONDS / 2,
    socketTimeout: SOCKET_TIMEOUT_MILLISECONDS,
    disconnectTimeout: 100,
  });
  let fault: string | undefined;
  redis.on("error", (error) => {
    fault = messageOf(error);
  });

  // ioredis adds a listener to the socket for each command that a replica refuses.
  redis.on("connect", () => redis.stream.setMaxListeners(0));

  const info = await withTimeout(
    SOCKET_TIMEOUT_MILLISECONDS,
    redis.connect().then(() => redis.info()),
  ).catch((error: unknown) => {
    fault ??= messageOf(error);
    return TIMED_OUT;
  });
  try {
    if (typeof info !== "string" || fault)
      throw new QueueError(`cannot use Redis at ${shown}: ${explain(fault ?? "timeout", address)}`);
    checkServer(info, shown, log);
  } catch (error) {
    redis.disconnect();
    throw error;
  }

  // BullMQ may reopen a copy after it has closed it, and ioredis prints what nobody listens to.
  const duplicate = redis.duplicate.bind(redis);
  redis.duplicate = ((options) =>
    duplicate(options).on("error", () => undefined)) as Redis["duplicate"];

  let away = false;
  redis.on("reconnecting", () => {
    const message = isDemoted
      ? `Redis at ${shown} has become a replica; waiting for a primary at that address.`
      : `Lost Redis at ${shown}; waiting for it.`;
    if (!away) log.warn({ redis: shown }, message);
    away = true;
  });
  redis.on("ready", async () => {
    const replication = await redis.info("replication").catch(() => "");
    if (!(away && replication.includes("role:master"))) return;
    log.info({ redis: shown }, `Redis at ${shown} is back.`);
    away = false;
    isDemoted = false;
  });
  return redis;
}

function explain(fault: string, { options }: Address): string {
  if (/^WRONGPASS/.test(fault)) return "the password or the user name is wrong";
  if (/^NOAUTH/.test(fault)) return "it needs a password; set REGRETLAB_REDIS_PASSWORD";
  if (/ECONNREFUSED/.test(fault)) return "nothing listens there; is redis-server running?";
  if (/ENOTFOUND|EAI_AGAIN/.test(fault)) return "the host name is not known";
  if (/certificate/.test(fault))
    return `${fault.split(";")[0]}; NODE_EXTRA_CA_CERTS can name your authority's file`;
  // Redis repeats the arguments of a command that it does not know, and AUTH's is the password.
  const cause = /timeout|TIMEDOUT/i.test(fault) ? "no answer" : fault.replace(/, with args.*/s, "");
  return `${cause}; check the host, the port, and whether it needs ${options.tls ? "redis" : "rediss"}://`;
}

function checkServer(info: string, shown: string, log: Log): void {
  const field = (name: string): string | undefined =>
    new RegExp(`^${name}:(\\S+)`, "m").exec(info)?.[1];
  const version = field("redis_version");
  if (Number.parseInt(version ?? "", 10) < 6) {
    throw new QueueError(`Redis at ${shown} is version ${version}; regretlab needs 6 or later`);
  }
  if (field("cluster_enabled") === "1" || field("role") === "slave") {
    throw new QueueError(
      `Redis at ${shown} is a replica or in cluster mode; regretlab needs one primary`,
    );
  }
  const policy = field("maxmemory_policy");
  if (policy && policy !== "noeviction") {
    log.warn(
      { redis: shown, policy },
      `Redis at ${shown} may evict work (maxmemory-policy is ${policy}); set it to noeviction.`,
    );
  }
}
