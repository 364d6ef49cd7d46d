export { coordinate, type Leadership } from "./coordinate.ts";
export type { Progress } from "./dispatch/dispatch.ts";
export { Dispatcher } from "./dispatch/dispatcher.ts";
export { describeOrigin } from "./origin.ts";
export { type CellForecast, forecast } from "./planning/forecast.ts";
export { handleRequest, type Responses } from "./rpc/handlers.ts";
export {
  type RequestKind,
  type RequestOf,
  type RpcRequest,
  requestSchema,
  type StudyReference,
} from "./rpc/requests.ts";
export type { Preparing } from "./rpc/statuses.ts";
export { type RunOptions, type RunSummary, runStudy } from "./run-study.ts";
export {
  checkRecurrence,
  checkZone,
  computeDeadline,
  TIME_OF_DAY,
  type Window,
} from "./schedules/calendar.ts";
export { addSchedule, describeSchedule, type ScheduleRow } from "./schedules/schedules.ts";
export { Service } from "./service.ts";
