// Each function gives no figure where there is nothing to draw, and bounds what it draws.
export { differenceFigures } from "./differences.ts";
export { distributionFigures, type Sample, samplesOf } from "./distribution.ts";
export type { Figure } from "./figure.ts";
export { formFigures } from "./forms.ts";
export { heatFigures } from "./heat.ts";
export { regretFigures } from "./regret.ts";
export { type Replayed, replayFigures } from "./replay.ts";
export { sensitivityFigures } from "./sensitivity.ts";
export { FIGURE_CSS, type Look, type Styled } from "./style.ts";
export { theoryFigures } from "./theory.ts";
