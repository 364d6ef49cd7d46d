import { type CoordinatorStatus, isLoopback, listen } from "@regretlab/dashboard";
import { aborted, type Connection } from "@regretlab/queue";
import { readPlugin } from "@regretlab/study";
import { type Command, InvalidArgumentError, Option } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, pluginOption, wholeNumber } from "../flags/options.ts";
import {
  howToStartWorker,
  parseRedisOptions,
  type RedisOptions,
  withRedisOptions,
} from "../flags/redis.ts";
import { duration, say, warn } from "../output/output.ts";
import { EXIT } from "../process/exit.ts";
import { withSignals } from "../process/signals.ts";
import { callCoordinator } from "../rpc-client.ts";
import { tabulateStatuses } from "./list.ts";

interface Options extends RedisOptions {
  readonly db: string;
  readonly host: string;
  readonly port: number;
  readonly token?: string;
  readonly plugin?: string[];
}

const DEFAULT_PORT = 4680;
const SAFE_TOKEN_LENGTH = 16;

export function define(command: Command): void {
  const host = new Option(
    "--host <address>",
    "the address to listen on; any but loopback needs a token",
  );
  const port = new Option("--port <number>", "the port to listen on; 0 takes a free one");
  command
    .addOption(dbOption())
    .addOption(host.default("127.0.0.1").argParser(addressToListenOn))
    .addOption(port.default(DEFAULT_PORT).argParser(wholeNumber(0, 65_535)))
    .addOption(new Option("--token <secret>", "what a visitor must give").env("REGRETLAB_TOKEN"))
    .addOption(pluginOption())
    .action(serve);
  withExamples(
    withRedisOptions(command),
    "serve",
    "serve --db results.db --redis redis://head:6379",
  );
}

/** To Node, an empty address means every one. */
function addressToListenOn(text: string): string {
  if (text.trim() === "")
    throw new InvalidArgumentError("It must be an address, such as 127.0.0.1.");
  return text;
}

async function serve(options: Options): Promise<void> {
  const { db, host, port, token, plugin: plugins = [] } = options;
  const address = parseRedisOptions(options);
  const cluster = address && {
    address,
    howToStartWorker: howToStartWorker(address),
    fetchStatus: fetchClusterStatus,
  };
  for (const file of plugins) readPlugin(file);
  await withSignals(async (signal) => {
    const wording = { duration, statusTable: tabulateStatuses };
    const server = await listen({ db, host, port, token, plugins, cluster, wording });
    if (token && token.length < SAFE_TOKEN_LENGTH)
      warn(`a token of fewer than ${SAFE_TOKEN_LENGTH} characters can be guessed.`);
    if (!isLoopback(host))
      warn("this is plain HTTP; outside a private network, use a tunnel or TLS.");
    process.stdout.write(`${server.url}\n`);
    say(`Serving ${db}${address ? ` and the cluster at ${address.shown}` : ""}. Ctrl-C stops it.`);
    await aborted(signal);
    await server.close();
    if (signal.reason === "SIGINT") process.exitCode = EXIT.interrupted;
  });
}

/** Asks what `list`, `status` and `schedule list` ask. */
async function fetchClusterStatus(connection: Connection): Promise<CoordinatorStatus | undefined> {
  const listed = await callCoordinator(connection, { kind: "list" });
  if (!listed) return undefined;
  const studies = [];
  for (const status of listed) {
    const { name, state } = status;
    const full =
      state === "running" && (await callCoordinator(connection, { kind: "status", name }));
    const latest = full || status;
    // One that is being prepared has no counts to show yet.
    if (latest.total !== null) studies.push(latest);
  }
  return { studies, schedules: await callCoordinator(connection, { kind: "schedules" }) };
}
