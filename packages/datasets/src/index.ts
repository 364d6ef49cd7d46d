// Reads data files. Each folder imports only from those after it:
//   formats/  recognises a file, and has one reader for each format. A new format goes here.
//   table/    turns a table's rows into orders: which rows, which resources, and in what order.
//   totals/   finds totals and footers.
//   columns/  reads the header, and collects each column's numbers or times.
//   fields/   parses one number or date.
//   text/     reads bytes, decodes them, and splits text into tokens.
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
