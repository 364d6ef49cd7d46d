import { readPlugin } from "@regretlab/study";
import { Pool, serve, usableCores, type WorkerLimits } from "@regretlab/worker";
import { type Command, Option } from "commander";
import { withExamples } from "../flags/examples.ts";
import { pluginOption, seconds, threadsOption } from "../flags/options.ts";
import { type RedisOptions, requireAddress, withRedisOptions } from "../flags/redis.ts";
import { asService } from "../process/as-service.ts";

interface Options extends RedisOptions, WorkerLimits {
  readonly threads?: number;
  readonly plugin?: string[];
}

export function define(command: Command): void {
  command
    .addOption(threadsOption())
    .addOption(pluginOption())
    .option("--max-time <duration>", "leave after this time, such as 55m", seconds)
    .option("--idle-exit <duration>", "leave after this time without a batch", seconds)
    .addOption(
      new Option("--hang-after <duration>", "replace a thread whose replication takes this long")
        .argParser(seconds)
        .default(3600, "1h"),
    )
    .action(worker);
  withExamples(
    withRedisOptions(command),
    "worker --redis redis://head:6379 --max-time 55m --idle-exit 5m",
  );
}

function worker(options: Options): Promise<void> {
  const plugins = (options.plugin ?? []).map(readPlugin);
  return asService("worker", requireAddress(options), (connection, signal) => {
    for (const { file, hash } of plugins)
      connection.log.info({ file, hash }, `Loaded ${file}, with the hash ${hash}.`);
    const pool = new Pool(options.threads ?? usableCores());
    return serve(connection, pool, options, signal).finally(() => pool.close());
  });
}
