// A child of `Processes`. It computes on a second thread, so that it can always be stopped.
import { messageOf } from "@regretlab/base";
import type { Batch, BatchResult, CompiledPlugin } from "@regretlab/study";
import { Threads } from "./threads.ts";

export type Request = { plugins: readonly CompiledPlugin[] } | { batch: Batch } | { stop: true };
export type Reply = { result: BatchResult } | { fault: string };

// The thread's output must not mix with V8's crash report, which the parent filters out of stderr.
Object.defineProperty(process, "stderr", { value: process.stdout.on("error", () => undefined) });

let threads: Threads;
let stopping: AbortController;

async function compute(batch: Batch): Promise<void> {
  stopping = new AbortController();
  const reply: Reply = await threads.compute(batch, stopping.signal).then(
    (result) => ({ result }),
    (error: unknown) => ({ fault: messageOf(error) }),
  );
  process.send?.(reply, () => undefined);
}

process.on("message", (request: Request) => {
  if ("batch" in request) void compute(request.batch);
  else if ("stop" in request) stopping.abort();
  else threads = new Threads(1, new URL("thread.js", import.meta.url), request.plugins);
});
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
// A terminal or a batch system signals every process of the job, and the parent decides what follows.
for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => undefined);
