import { InputError } from "@regretlab/base";
import { type Address, Connection, type Log, parseAddress } from "@regretlab/queue";
import { type Command, Option } from "commander";

export interface RedisOptions {
  readonly redis?: string;
  readonly prefix: string;
}

const DEFAULT_PREFIX = "regretlab";

export function withRedisOptions(command: Command): Command {
  // The URL is checked later, since commander's errors would repeat it, password and all.
  return command
    .addOption(new Option("--redis <url>", "the cluster's Redis").env("REGRETLAB_REDIS_URL"))
    .addOption(
      new Option("--prefix <name>", "keeps clusters that share a Redis apart")
        .default(DEFAULT_PREFIX)
        .env("REGRETLAB_PREFIX"),
    );
}

/** An empty URL means none, so that `--redis ""` overrides the environment. */
export function parseRedisOptions({ redis, prefix }: RedisOptions): Address | undefined {
  return redis ? parseAddress(redis, prefix, process.env.REGRETLAB_REDIS_PASSWORD) : undefined;
}

export function requireAddress(options: RedisOptions): Address {
  const address = parseRedisOptions(options);
  if (address) return address;
  throw new InputError("this command needs --redis URL, or REGRETLAB_REDIS_URL");
}

export async function withConnection<T>(
  address: Address,
  log: Log,
  work: (connection: Connection) => Promise<T>,
): Promise<T> {
  const connection = await Connection.open(address, log);
  try {
    return await work(connection);
  } finally {
    await connection.close();
  }
}

export function howToStartWorker({ shown, prefix, options }: Address): string {
  const flags = `--redis ${shown}${prefix === DEFAULT_PREFIX ? "" : ` --prefix ${prefix}`}`;
  const password = options.password ? ", with the password in REGRETLAB_REDIS_PASSWORD" : "";
  return `No worker is connected. Start one on any machine${password}: regretlab worker ${flags}`;
}
