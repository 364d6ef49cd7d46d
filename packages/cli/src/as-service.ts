import { type Address, type Link, QueueError } from "@regretlab/queue";
import { StoreError } from "@regretlab/store";
import { InputError } from "@regretlab/study";
import { EXIT } from "./exit.ts";
import { serviceLog } from "./log.ts";
import { withLink } from "./redis.ts";
import { withSignals } from "./signals.ts";

/** Runs a service, whose every line is in its log. SIGTERM is its ordinary end. */
export async function asService(
  name: string,
  address: Address,
  work: (link: Link, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const log = await serviceLog(name);
  await withSignals(async (signal) => {
    try {
      await withLink(address, log, (link) => work(link, signal));
      if (signal.reason === "SIGINT") process.exitCode = EXIT.interrupted;
    } catch (error) {
      if (
        !(error instanceof QueueError || error instanceof StoreError || error instanceof InputError)
      )
        throw error;
      log.error({}, error.message);
      process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.failed;
    }
  });
}
