import type { Study } from "@regretlab/study";
import type { Value } from "../../tables/table.ts";
import type { Axis } from "../drawing/axis.ts";
import {
  buildFigure,
  type Figure,
  type FigureSpec,
  type LegendEntry,
  type Sentence,
} from "../drawing/figure.ts";
import { type Curve, linePanel, type Point } from "../drawing/line-panel.ts";
import { lineEntry } from "../drawing/marks.ts";
import { assignStyles, policyLabels } from "../drawing/style.ts";
import { nameSettings, noteOmitted, type Params, selectSettings, splitEvenly } from "./select.ts";

/** More lines than this in a panel are a tangle. */
const LINES_IN_A_PANEL = 6;
const MOST_POLICIES = 24;

/** A curve, with what the data call it. */
export interface NamedCurve extends Curve {
  readonly name: string;
  readonly policy?: string;
}

export interface Facet {
  readonly title: string;
  /** What is fixed in it. Every facet of a figure has the same names. */
  readonly params: Readonly<Record<string, Value>>;
  readonly keys?: readonly LegendEntry[];
  readonly curves: readonly NamedCurve[];
}

export interface LineChart extends Pick<FigureSpec, "id" | "title" | "caption" | "legend"> {
  readonly facets: readonly Facet[];
  /** The data's name for x. */
  readonly along: string;
  x(values: number[], facet: Facet): Axis;
  y(points: Point[], facet: Facet): Axis;
  /** The axes on which each panel has a scale of its own. */
  readonly free?: "x" | "y" | "xy";
}

export function listPoints(facets: readonly Facet[]): Point[] {
  return facets.flatMap(({ curves }) => curves.flatMap(({ points }) => points));
}

/** A figure and its data from the same points, or nothing if there are none. */
export function buildLineChart(plan: LineChart): Figure[] {
  const { facets, free = "" } = plan;

  const rows = facets.flatMap(({ params, curves }) =>
    curves.flatMap(({ policy = null, name, points }) =>
      points
        .map(({ x, mean, low = null, high = null }) => [x, mean, low, high])
        .filter(([, mean, low]) => mean !== null || low !== null)
        .map((numbers) => [...Object.values(params), policy, name, ...numbers]),
    ),
  );
  if (rows.length === 0) return [];
  const axesOf = (side: string, make: (points: Point[], facet: Facet) => Axis): Axis[] => {
    const shared = free.includes(side) ? undefined : make(listPoints(facets), facets[0]);
    return facets.map((facet) => shared ?? make(listPoints([facet]), facet));
  };
  const xs = axesOf("x", (points, facet) =>
    plan.x(
      points.map(({ x }) => x),
      facet,
    ),
  );
  const ys = axesOf("y", plan.y);
  const panels = facets.map(({ title, keys, curves }, at) => ({
    ...linePanel(title, xs[at], ys[at], curves),
    keys,
  }));
  const caption = [
    ...plan.caption,
    new Set(ys.map(({ domain }) => String(domain))).size > 1 &&
      "The panels' vertical scales differ.",
    ...[...xs, ...ys].flatMap(({ notes = [] }) => notes),
  ];
  const header = [...Object.keys(facets[0].params), "policy", "curve", plan.along];
  const data = [[...header, "value", "low", "high"], ...rows];
  return [buildFigure({ ...plan, caption, data, panels })];
}

export interface FacetPlan<Setting> extends Omit<Facet, "curves"> {
  readonly setting: Setting;
  readonly policies: readonly string[];
}

/**
 * A panel for each setting that has room. Many policies are split over several panels, and each
 * of those then has its own legend.
 */
export function planFacets<Setting extends { params: Params }>(
  study: Study,
  settings: readonly Setting[],
  what: string,
  most: number,
  isReady?: (setting: Setting) => boolean,
): { plans: FacetPlan<Setting>[]; legend: LegendEntry[]; notes: Sentence[] } {
  const [all, styleOf, { nameOf, held }] = [
    policyLabels(study),
    assignStyles(study),
    nameSettings(study),
  ];
  const runs = splitEvenly(all.slice(0, MOST_POLICIES), LINES_IN_A_PANEL);
  const keys = runs.map((run) => run.map((label) => lineEntry(label, styleOf(label))));
  const shown = selectSettings(settings, Math.floor(most / runs.length), isReady);
  const plans = shown.flatMap((setting) =>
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
    noteOmitted(shown.length, settings.length, what),
    noteOmitted(MOST_POLICIES, all.length, "policies, the first in the study"),
  ];
  return { plans, legend: runs.length > 1 ? [] : keys[0], notes };
}

/** Makes a policy's curves, in its style. */
export function curveMaker(
  study: Study,
): (policy: string, name: string, points: Point[]) => NamedCurve {
  const styleOf = assignStyles(study);
  return (policy, name, points) => ({
    policy,
    name,
    points,
    label: policy,
    style: styleOf(policy),
  });
}
