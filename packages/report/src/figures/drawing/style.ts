import type { Study } from "@regretlab/study";

export type Medium = "page" | "paper";

/** Each colour on a light ground and on a dark one. The policies' are after Okabe and Ito's. */
const COLOURS = {
  text: ["#1f2328", "#e6e8eb"],
  muted: ["#5c636b", "#a4abb3"],
  guide: ["#a9afb6", "#6d757e"],
  faint: ["#c4c9cf", "#4d545c"],
  grid: ["#e7e9ec", "#2e343b"],
  ground: ["#ffffff", "#14171b"],
  blue: ["#0072b2", "#4f9fe8"],
  vermilion: ["#d55e00", "#f0763a"],
  green: ["#009e73", "#2fbf94"],
  pink: ["#c86fa0", "#e8a0c8"],
  black: ["#262626", "#f0f0f0"],
  orange: ["#dd9500", "#f2cf45"],
  sky: ["#4aaee6", "#a5e3fa"],
  wine: ["#882255", "#a877d6"],
} as const;

export type Colour = keyof typeof COLOURS;

const POLICY_COLOURS = Object.keys(COLOURS).slice(6) as Colour[];
const DASHES = [undefined, "6 3", "1.5 2.5", "8 2.5 1.5 2.5", "3.5 2", "11 3"];
const MARKERS = ["circle", "square", "triangle", "diamond", "cross", "star", "wye"] as const;

export interface Style {
  readonly colour: Colour;
  readonly dash?: string;
  readonly marker?: (typeof MARKERS)[number];
  readonly hollow?: boolean;
}

/** A broad, pale reference line, which the curves that follow it do not hide. */
export const GUIDE = { style: { colour: "guide" }, width: 3.5 } as const;

/** Colours, dashes and markers repeat at different periods, so the first 168 styles all differ. */
export function styleAt(index: number): Style {
  return {
    colour: POLICY_COLOURS[index % POLICY_COLOURS.length],
    dash: DASHES[index % DASHES.length],
    marker: MARKERS[index % MARKERS.length],
  };
}

export function policyLabels({ cells }: Pick<Study, "cells">): string[] {
  return cells[0].policies.map(({ label }) => label);
}

/** A study that is shown beside others, with the labels of all their policies. */
export interface StudyWithPalette extends Study {
  readonly palette?: readonly string[];
}

/** A policy's style follows from its place in the study or the palette, whatever a plot leaves out. */
export function assignStyles(
  study: Pick<StudyWithPalette, "cells" | "palette">,
): (policy: string) => Style {
  const places = new Map((study.palette ?? policyLabels(study)).map((label, at) => [label, at]));
  return (policy) => styleAt(places.get(policy) ?? places.size);
}

export function resolveColour(colour: Colour, medium: Medium): string {
  return medium === "paper" ? COLOURS[colour][0] : `var(--rl-${colour})`;
}

export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
export const FONT_SIZE = 11;

const variables = (scheme: 0 | 1): string =>
  Object.entries(COLOURS)
    .map(([name, colours]) => `--rl-${name}:${colours[scheme]}`)
    .join(";");

/** The styles for figures on a page. A page whose ground is another colour sets --rl-ground on .rl-figure. */
export const FIGURE_CSS = `
.rl-figure{${variables(0)};color:var(--rl-text);container-type:inline-size}
@media screen and (prefers-color-scheme:dark){.rl-figure{${variables(1)}}}
.rl-legend{display:flex;flex-wrap:wrap;gap:2px 16px;margin:0 0 10px;padding:0;list-style:none;font:13px/20px ${FONT}}
.rl-legend li{display:flex;gap:6px;margin:0;min-width:0;overflow-wrap:anywhere}
.rl-legend svg{flex:none;margin-top:3px}
.rl-panels{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,290px),1fr));gap:12px 16px}
.rl-figure .rl-panels>svg{width:100%;max-width:410px;height:auto;break-inside:avoid}
.rl-figure>svg{display:block;max-width:100%;height:auto;margin-bottom:8px}
.rl-figure .rl-panels>.rl-wide{display:none;max-width:720px}
@container (min-width:560px){.rl-figure .rl-one>.rl-wide{display:block}.rl-figure .rl-one>.rl-narrow{display:none}}
@container (min-width:600px){.rl-four,.rl-broad{grid-template-columns:repeat(2,minmax(0,520px))}}
@container (min-width:840px){.rl-figure .rl-broad>.rl-wide{display:block}.rl-figure .rl-broad>.rl-narrow{display:none}}
`;
