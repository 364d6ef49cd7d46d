export { distributionFigures } from "./distribution.ts";
export type { Figure } from "./figure.ts";
export { replayFigures } from "./replay.ts";
export { FIGURE_CSS } from "./style.ts";
