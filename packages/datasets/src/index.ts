export { capacityHints, resolveCapacity } from "./capacity.ts";
export {
  asFlag,
  type TableOptions,
  type TableSetting,
  type TableSettings,
  tableSettings,
} from "./columns/settings.ts";
export { isNetworkFile, parseNetwork } from "./formats/network.ts";
export { displayName, readProblems, STANDARD_INPUT } from "./formats/read-problems.ts";
export type { Problem } from "./problem.ts";
export { alignSample, checkTimesOverlap } from "./sample.ts";
export { readText } from "./text/read-text.ts";
