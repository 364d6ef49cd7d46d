import { dirname, join } from "node:path";
import { coordinate, type Leadership, Service } from "@regretlab/coordinator";
import { type Connection, QueueError, serveSubmissions } from "@regretlab/queue";
import { Store } from "@regretlab/store";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, fileName } from "../flags/options.ts";
import { type RedisOptions, requireAddress, withRedisOptions } from "../flags/redis.ts";
import { asService } from "../process/as-service.ts";
import { ScheduledReports } from "../process/scheduled-reports.ts";

export function define(command: Command): void {
  command
    .addOption(dbOption())
    .option(
      "--reports <folder>",
      'where scheduled runs leave their reports (default: "reports", beside the store)',
      fileName,
    )
    .action(coordinator);
  withExamples(withRedisOptions(command), "coordinator --redis redis://head:6379 --db results.db");
}

function coordinator(options: RedisOptions & { db: string; reports?: string }): Promise<void> {
  return asService("coordinator", requireAddress(options), (connection, signal) => {
    const store = Store.open(options.db);
    const folder = options.reports ?? join(dirname(options.db), "reports");
    const work = (leadership: Leadership): Promise<void> =>
      serve(connection, store, folder, leadership);
    return coordinate(connection, store, "coordinator", signal, work).finally(() => store.close());
  });
}

async function serve(
  connection: Connection,
  store: Store,
  folder: string,
  { dispatcher, signal, live, respond }: Leadership,
): Promise<void> {
  const { shown, prefix } = connection.address;
  // No study's name is empty. Two services would both fire the store's schedules.
  const unlock = store.tryLock("");
  if (!unlock)
    throw new QueueError(`another coordinator has the store ${store.file}; choose another --db`);
  const reports = new ScheduledReports(folder, store.file, connection.log);
  const service = new Service(store, connection, dispatcher);
  service.onScheduledEnd = (study) => reports.add(study);
  live.progress = service.progress;
  live.service = service;
  service.onStart = async (study) => {
    const run = store.runs.last(study.name);
    return run && !study.precision && live.counts.of(run, study);
  };
  try {
    await serveSubmissions(connection, respond);
    connection.log.info(
      { redis: shown, prefix, db: store.file, reports: folder },
      `Coordinating ${store.file} at ${shown}.`,
    );
    await service.run(signal).finally(() => reports.close());
    store.checkFile();
    connection.log.info({}, "Stopped. Unfinished studies go on at the next start.");
  } finally {
    unlock();
  }
}
