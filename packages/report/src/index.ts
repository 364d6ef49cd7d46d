export {
  type Backtest,
  backtestGrid,
  backtestJson,
  backtestTables,
  decisionsCsv,
  type Played,
} from "./backtest.ts";
export { commandLine, fileStem } from "./command-line.ts";
export { type CompareRequest, type Comparison, comparisonOf } from "./compare/compare.ts";
export { fullComparison, readableComparison } from "./compare/tables.ts";
export { caveats, fullGrid, readableGrid, wideGrid } from "./estimate-tables.ts";
export { estimatesOf, isWhole, type Row } from "./estimates.ts";
export { exportCsv } from "./export.ts";
export { type FullStatus, fullStatus, type Worker } from "./full-status.ts";
export { type Growth, growthOf } from "./growth/growth.ts";
export { aboutRow, fullGrowth, readableGrowth } from "./growth/tables.ts";
export { toLatex } from "./paper/latex.ts";
export { toMarkdown } from "./paper/markdown.ts";
export { exportParquet } from "./parquet.ts";
export {
  header as replayHeader,
  REPLAY_FORMATS,
  replayText,
  stepsOf,
  valuesOf as stepValues,
} from "./replay.ts";
export { replayCommand } from "./replay-command.ts";
export { type KeyedReplay, mismatchIn, replayOf } from "./replay-of.ts";
export { sensitivityIn } from "./sensitivity/sensitivity.ts";
export { readableSensitivity, sensitivityGrid, sensitivityNotes } from "./sensitivity/tables.ts";
export { type Status, statusFrom, statusOf } from "./status.ts";
export type { Step } from "./steps.ts";
export {
  type Grid,
  printable,
  printableJson,
  type Rounding,
  rounded,
  roundedForPaper,
  roundedTo,
  toCsv,
  toTable,
  type Value,
} from "./text.ts";
export { theoryGrid } from "./theory/grid.ts";
export { theoryTables } from "./theory/tables.ts";
export { theoryText } from "./theory/text.ts";
export { theoryIn } from "./theory/theory.ts";
