export { capacityHints, resolveCapacity } from "./capacity.ts";
export { readDate } from "./columns/dates.ts";
export { Spelling } from "./columns/numbers.ts";
export { isNetwork, parseNetwork } from "./formats/network.ts";
export type { Problem } from "./problem.ts";
export { displayName, readProblems, STANDARD_INPUT } from "./read-problems.ts";
export { alignSample } from "./sample.ts";
export {
  asFlag,
  type TableOptions,
  type TableSetting,
  type TableSettings,
  tableSettings,
} from "./table/settings.ts";
export { readText } from "./text/read-text.ts";
export { checkTimesOverlap } from "./times-apart.ts";
