import type { Study } from "@regretlab/study";
import type { Value } from "../tables/table.ts";
import type { Axis } from "./axis.ts";
import { chosen, leftOut, namesIn, type Params, runsOf } from "./choose.ts";
import { type Curve, curvesPanel, type Point } from "./curves-panel.ts";
import { type Chart, type Figure, figureOf, type Key, type Sentence } from "./figure.ts";
import { lineKey } from "./marks.ts";
import { policiesOf, stylesOf } from "./style.ts";

/** More lines than this in a panel are a tangle. */
const LINES_IN_A_PANEL = 6;
const MOST_POLICIES = 24;

/** A curve, with what the data call it. */
export interface Named extends Curve {
  readonly name: string;
  readonly policy?: string;
}

export interface Scene {
  readonly title: string;
  /** What is fixed in it. Every scene of a figure has the same names. */
  readonly params: Readonly<Record<string, Value>>;
  readonly keys?: readonly Key[];
  readonly curves: readonly Named[];
}

export interface Curves extends Pick<Chart, "id" | "title" | "caption" | "legend"> {
  readonly scenes: readonly Scene[];
  /** The data's name for x. */
  readonly along: string;
  x(values: number[], scene: Scene): Axis;
  y(points: Point[], scene: Scene): Axis;
  /** The axes on which each panel has a scale of its own. */
  readonly free?: "x" | "y" | "xy";
}

export function pointsIn(scenes: readonly Scene[]): Point[] {
  return scenes.flatMap(({ curves }) => curves.flatMap(({ points }) => points));
}

/** A figure and its data from the same points, or nothing if there are none. */
export function curvesFigure(plan: Curves): Figure[] {
  const { scenes, free = "" } = plan;

  const rows = scenes.flatMap(({ params, curves }) =>
    curves.flatMap(({ policy = null, name, points }) =>
      points
        .map(({ x, mean, low = null, high = null }) => [x, mean, low, high])
        .filter(([, mean, low]) => mean !== null || low !== null)
        .map((numbers) => [...Object.values(params), policy, name, ...numbers]),
    ),
  );
  if (rows.length === 0) return [];
  const axesOf = (side: string, make: (points: Point[], scene: Scene) => Axis): Axis[] => {
    const shared = free.includes(side) ? undefined : make(pointsIn(scenes), scenes[0]);
    return scenes.map((scene) => shared ?? make(pointsIn([scene]), scene));
  };
  const xs = axesOf("x", (points, scene) =>
    plan.x(
      points.map(({ x }) => x),
      scene,
    ),
  );
  const ys = axesOf("y", plan.y);
  const panels = scenes.map(({ title, keys, curves }, at) => ({
    ...curvesPanel(title, xs[at], ys[at], curves),
    keys,
  }));
  const caption = [
    ...plan.caption,
    new Set(ys.map(({ domain }) => String(domain))).size > 1 &&
      "The panels' vertical scales differ.",
    ...[...xs, ...ys].flatMap(({ notes = [] }) => notes),
  ];
  const header = [...Object.keys(scenes[0].params), "policy", "curve", plan.along];
  const data = [[...header, "value", "low", "high"], ...rows];
  return [figureOf({ ...plan, caption, data, panels })];
}

export interface Slot<Setting> extends Omit<Scene, "curves"> {
  readonly setting: Setting;
  readonly policies: readonly string[];
}

/**
 * A panel for each setting that has room. Many policies are split over several panels, and each
 * of those then has its own legend.
 */
export function slotsFor<Setting extends { params: Params }>(
  study: Study,
  settings: readonly Setting[],
  what: string,
  most: number,
  isReady?: (setting: Setting) => boolean,
): { slots: Slot<Setting>[]; legend: Key[]; notes: Sentence[] } {
  const [all, styleOf, { nameOf, held }] = [policiesOf(study), stylesOf(study), namesIn(study)];
  const runs = runsOf(all.slice(0, MOST_POLICIES), LINES_IN_A_PANEL);
  const keys = runs.map((run) => run.map((label) => lineKey(label, styleOf(label))));
  const shown = chosen(settings, Math.floor(most / runs.length), isReady);
  const slots = shown.flatMap((setting) =>
    runs.map((policies, at) => ({
      title: nameOf(setting.params),
      params: setting.params,
      keys: runs.length > 1 ? keys[at] : undefined,
      setting,
      policies,
    })),
  );
  const notes = [
    held,
    leftOut(shown.length, settings.length, what),
    leftOut(MOST_POLICIES, all.length, "policies, the first in the study"),
  ];
  return { slots, legend: runs.length > 1 ? [] : keys[0], notes };
}

/** Makes a policy's curves, in its style. */
export function curvesOf(study: Study): (policy: string, name: string, points: Point[]) => Named {
  const styleOf = stylesOf(study);
  return (policy, name, points) => ({
    policy,
    name,
    points,
    label: policy,
    style: styleOf(policy),
  });
}
