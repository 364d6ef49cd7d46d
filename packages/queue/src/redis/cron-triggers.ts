import { hash } from "node:crypto";
import type { Connection } from "./connection.ts";

const FIRINGS = "firings";

export interface CronTrigger {
  readonly cron: string;
  readonly tz: string;
  /** When it should fire next. A trigger created before the clock went back would fire later. */
  readonly next: number;
}

/** Adds and removes BullMQ's job schedulers until they match `triggers`. */
export async function syncCronTriggers(
  connection: Connection,
  triggers: readonly CronTrigger[],
): Promise<void> {
  const queue = connection.queue(FIRINGS);
  const wanted = new Map(triggers.map((one) => [hash("sha1", `${one.cron} ${one.tz}`), one]));
  for (const { key, next = 0 } of await queue.getJobSchedulers()) {
    if (next <= (wanted.get(key)?.next ?? -1)) wanted.delete(key);
    else await queue.removeJobScheduler(key);
  }
  for (const [key, { cron, tz }] of wanted)
    await queue.upsertJobScheduler(key, { pattern: cron, tz });
}

/** A trigger only wakes the coordinator, which reads from the store what is due. */
export async function onCronTrigger(connection: Connection, wake: () => void): Promise<void> {
  await connection.consume(FIRINGS, 1, async () => wake());
}
