export { caveats, fullGrid, readableGrid } from "./estimate-tables.ts";
export { estimatesOf, isWhole, type Row } from "./estimates.ts";
export { exportCsv } from "./export.ts";
export { replayText } from "./replay.ts";
export { type Status, statusOf } from "./status.ts";
export { type Grid, printable, rounded, toCsv, toTable, type Value } from "./text.ts";
export { theoryGrid } from "./theory/grid.ts";
export { theoryText } from "./theory/text.ts";
export { theoryIn } from "./theory/theory.ts";
