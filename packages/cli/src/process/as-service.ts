import { messageOf } from "@regretlab/base";
import type { Address, Connection } from "@regretlab/queue";
import { withConnection } from "../flags/redis.ts";
import { serviceLog } from "../output/log.ts";
import { EXIT, exitCodeOf } from "./exit.ts";
import { withSignals } from "./signals.ts";

/** Runs a service, whose every line is in its log. SIGTERM is its ordinary end. */
export async function asService(
  name: string,
  address: Address,
  work: (connection: Connection, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const log = await serviceLog(name);
  // Node would print its own warnings as plain text between the log's lines.
  process.removeAllListeners("warning").on("warning", ({ message }) => log.warn({}, message));
  await withSignals(async (signal) => {
    try {
      await withConnection(address, log, (connection) => work(connection, signal));
      if (signal.reason === "SIGINT") process.exitCode = EXIT.interrupted;
    } catch (error) {
      const code = exitCodeOf(error);
      if (code === undefined) throw error;
      log.error({}, messageOf(error));
      process.exitCode = code;
    }
  });
}
