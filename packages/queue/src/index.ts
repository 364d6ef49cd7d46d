export { parseMessage } from "./batches/messages.ts";
export { QueueRunner } from "./batches/queue-runner.ts";
export { type Compute, takeBatches } from "./batches/take-batches.ts";
export { QueueError } from "./errors.ts";
export type { Log } from "./log.ts";
export { type Address, parseAddress } from "./redis/address.ts";
export { Connection } from "./redis/connection.ts";
export { onCronTrigger, syncCronTriggers } from "./redis/cron-triggers.ts";
export { findCoordinator, type LeaseHolder, takeLease } from "./redis/lease.ts";
export { aborted } from "./redis/waiting.ts";
export {
  callRpc,
  enqueueSubmission,
  listWaiting,
  type RpcHandler,
  serveRequests,
  serveSubmissions,
  submit,
} from "./rpc/requests.ts";
export { isCompatible } from "./version.ts";
export { listWorkers, type WorkerInfo } from "./workers/registry.ts";
