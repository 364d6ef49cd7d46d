export { checkRecurrence, checkZone, deadlineOf, TIME_OF_DAY, type Window } from "./calendar.ts";
export type { Progress } from "./dispatch.ts";
export { Dispatcher } from "./dispatcher.ts";
export { type CellForecast, forecast } from "./forecast.ts";
export { originOf, VERSIONS } from "./origin.ts";
export { type RunOptions, type RunSummary, runStudy } from "./run-study.ts";
export { addSchedule, describeSchedule, type ScheduleRow } from "./schedules.ts";
export { Service } from "./service.ts";
