export { type Address, parseAddress } from "./address.ts";
export { onAlarm, setAlarms } from "./alarms.ts";
export { messageOf, QueueError } from "./errors.ts";
export { findCoordinator, type Holder, takeLease } from "./lease.ts";
export { Link } from "./link.ts";
export type { Log } from "./log.ts";
export { checked } from "./messages.ts";
export { QueueRunner } from "./queue-runner.ts";
export {
  type Answer,
  answerQuestions,
  answerSubmissions,
  ask,
  leave,
  submit,
  waiting,
} from "./requests.ts";
export { type Member, readRoster } from "./roster.ts";
export { type Compute, takeBatches } from "./take-batches.ts";
export { isOurs } from "./version.ts";
export { aborted } from "./waiting.ts";
