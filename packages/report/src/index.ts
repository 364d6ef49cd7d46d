export { commandLine } from "./command-line.ts";
export { exportCsv } from "./export/csv.ts";
export { exportParquet } from "./export/parquet.ts";
export { placeText } from "./findings/words.ts";
export { replayCommand } from "./replay-command.ts";
export {
  type Backtest,
  backtestJson,
  decisionsCsv,
  fullBacktest,
  type Played,
  readableBacktest,
} from "./tables/backtest.ts";
export { fullComparison, readableComparison } from "./tables/compare.ts";
export { caveats, fullEstimates, readableEstimates, wideEstimates } from "./tables/estimates.ts";
export { aboutRow, fullGrowth, readableGrowth } from "./tables/growth.ts";
export { toLatex } from "./tables/markup/latex.ts";
export { toMarkdown } from "./tables/markup/markdown.ts";
export { REPLAY_FORMATS, replayHeader, replayText, stepValues } from "./tables/replay.ts";
export { fullSensitivity, readableSensitivity, sensitivityNotes } from "./tables/sensitivity.ts";
export { printable, printableJson, type Table, toCsv, toText, type Value } from "./tables/table.ts";
export { readableTheory } from "./tables/theory.ts";
export { fullTheory } from "./tables/theory-csv.ts";
export { theoryText } from "./tables/theory-text.ts";
