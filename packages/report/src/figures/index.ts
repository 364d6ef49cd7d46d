export type { Figure } from "./drawing/figure.ts";
export { FIGURE_CSS } from "./drawing/style.ts";
export { distributionFigures } from "./kinds/distribution.ts";
export { replayFigures } from "./kinds/replay.ts";
