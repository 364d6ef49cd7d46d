// Each kind of figure has a file in kinds/, and html/sections.ts puts it on a page. A kind chooses
// its data with charts/, which draws with drawing/. Imports run in that direction only.

export type { Figure } from "./drawing/figure.ts";
export { FIGURE_CSS } from "./drawing/style.ts";
export { distributionFigures } from "./kinds/distribution.ts";
export { replayFigures } from "./kinds/replay.ts";
