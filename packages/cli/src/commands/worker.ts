import { type Patience, Pool, serve, usableCores } from "@regretlab/worker";
import { type Command, Option } from "commander";
import { asService } from "../as-service.ts";
import { seconds, threadsOption, withExamples } from "../options.ts";
import { neededAddress, type RedisOptions, withRedisOptions } from "../redis.ts";

interface Options extends RedisOptions, Patience {
  readonly threads?: number;
}

export function addWorker(program: Command): void {
  const command = program
    .command("worker")
    .description("compute batches for a cluster")
    .addOption(threadsOption())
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
  return asService("worker", neededAddress(options), (link, signal) => {
    const pool = new Pool(options.threads ?? usableCores());
    return serve(link, pool, options, signal).finally(() => pool.close());
  });
}
