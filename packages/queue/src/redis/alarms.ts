import { hash } from "node:crypto";
import type { Connection } from "./connection.ts";

const FIRINGS = "firings";

export interface Alarm {
  readonly cron: string;
  readonly tz: string;
  /** When it should ring next. One that was set before the clock went back would ring later. */
  readonly next: number;
}

/** Makes BullMQ's job schedulers those of `alarms`, and no others. */
export async function setAlarms(link: Connection, alarms: readonly Alarm[]): Promise<void> {
  const queue = link.queue(FIRINGS);
  const wanted = new Map(alarms.map((one) => [hash("sha1", `${one.cron} ${one.tz}`), one]));
  for (const { key, next = 0 } of await queue.getJobSchedulers()) {
    if (next <= (wanted.get(key)?.next ?? -1)) wanted.delete(key);
    else await queue.removeJobScheduler(key);
  }
  for (const [key, { cron, tz }] of wanted)
    await queue.upsertJobScheduler(key, { pattern: cron, tz });
}

/** An alarm says only that something may be due. The store says what. */
export async function onAlarm(link: Connection, wake: () => void): Promise<void> {
  await link.consume(FIRINGS, 1, async () => wake());
}
