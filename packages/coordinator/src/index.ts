export type { Progress } from "./dispatch.ts";
export { type CellForecast, forecast } from "./forecast.ts";
export { type RunSummary, runStudy } from "./run-study.ts";
