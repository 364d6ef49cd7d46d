// The process that reads the store and draws, so that the server never does either.

import { InputError } from "@regretlab/base";
import { isFailure } from "@regretlab/simulation";
import { StoreError } from "@regretlab/store";
import { JOBS, type Job, type Reply } from "./jobs.ts";

function describeError(error: unknown): string {
  if (error instanceof InputError || error instanceof StoreError || isFailure(error))
    return error.message;
  console.error(`internal error: ${error instanceof Error ? error.stack : error}`);
  return "This could not be made, and the store may be damaged. The server's log has the cause.";
}

process.on("message", async ({ kind, request, ...setup }: Job) => {
  const before = process.cpuUsage();
  const outcome = await JOBS[kind](request as never, setup).then(
    (value) => ({ value }),
    (error: unknown) => ({ fault: describeError(error) }),
  );
  const { user, system } = process.cpuUsage(before);
  const reply: Reply = { ...outcome, cpuSeconds: (user + system) / 1e6 };
  process.send?.(reply, () => undefined);
});
process.on("disconnect", () => process.exit());
