import { conclusionLabel, type EstimateRow, FORM_NAMES } from "@regretlab/analysis";
import type { Growth, GrowthRow } from "@regretlab/api";
import { percent, spaceEvenly } from "@regretlab/base";
import { closestFit, SHAPES } from "@regretlab/stats";
import type { Study } from "@regretlab/study";
import { splitIntoSeries } from "@regretlab/study";
import { extentOf, logAxis, parameterAxis } from "./axis.ts";
import { cautionsOn, finderOf, leftOut, MOST_PANELS, regretIn } from "./choose.ts";
import { curvesFigure, curvesOf, pointsIn, slotsFor } from "./curves.ts";
import type { Point } from "./curves-panel.ts";
import type { Figure } from "./figure.ts";
import { lineKey } from "./marks.ts";
import { stylesOf } from "./style.ts";

export type Fit = GrowthRow["fits"][number];

const STEPS = 24;
const MOST_HORIZONS = 12;

export function closestIn(row: GrowthRow | undefined): Fit | undefined {
  return row && closestFit(row.fits);
}

/** The fit, from the first estimate to the last. */
export function fittedCurve(
  { form, intercept, slope }: Fit,
  estimates: readonly Point[],
): { name: string; points: Point[] } {
  const [from, to] = extentOf(estimates.filter(({ mean }) => mean !== null).map(({ x }) => x));
  const points = Array.from({ length: STEPS + 1 }, (_, at) => {
    const x = Number((from * Math.exp((at / STEPS) * Math.log(to / from))).toPrecision(8));
    return { x, mean: Number(intercept.mean) + Number(slope.mean) * SHAPES[form](x) };
  });
  return { name: form === "bounded" ? "a − b / n" : `a + b ${FORM_NAMES[form]}`, points };
}

/** Where the fit falls far below the estimates, it would only stretch the log axis. */
function inSight(fitted: readonly Point[], estimates: readonly Point[]): Point[] {
  const [least] = extentOf(estimates.map(({ mean }) => mean || null));
  return fitted.map(({ x, mean }) => ({
    x,
    mean: Number(mean) > Math.max(0, least / 4) ? mean : null,
  }));
}

export function growthFigures(
  study: Study,
  rows: readonly EstimateRow[],
  growth: Growth,
): Figure[] {
  const [rowAt, growthAt] = [finderOf(rows), finderOf(growth.results)];
  if (!growth.results.some(closestIn)) return [];
  const [curve, styleOf] = [curvesOf(study), stylesOf(study)];
  const { series } = splitIntoSeries(study, "n");
  const { slots, notes } = slotsFor(
    study,
    series,
    "settings of the other axes",
    MOST_PANELS,
    ({ params, cells }) =>
      cells[0].policies.some(({ label }) => closestIn(growthAt(params, label))),
  );
  const drawn: (EstimateRow | undefined)[] = [];
  const scenes = slots.map((slot) => {
    const { params, cells: unsorted } = slot.setting;
    const cells = spaceEvenly(
      unsorted.toSorted((a, b) => a.params.n - b.params.n),
      MOST_HORIZONS,
    );
    const curves = slot.policies.flatMap((policy) => {
      const points = cells.map((cell) => ({
        x: cell.params.n,
        ...regretIn(rowAt(cell.params, policy)),
      }));
      drawn.push(...cells.map((cell) => rowAt(cell.params, policy)));
      const own = { ...curve(policy, "mean regret", points), width: 0, hasBars: true };
      const fit = closestIn(growthAt(params, policy));
      if (!fit) return [own];
      const fitted = fittedCurve(fit, points);
      const line = curve(policy, fitted.name, inSight(fitted.points, points));
      return [{ ...line, style: { ...line.style, marker: undefined }, width: 1.2 }, own];
    });
    const keys = slot.policies.map((policy) => {
      const row = growthAt(params, policy);
      const label = row ? conclusionLabel(row.conclusion) : "no fit";
      return lineKey(`${policy}: ${label}`, styleOf(policy), 1.2);
    });
    return { ...slot, keys, curves };
  });
  const longest = Math.max(...slots.map(({ setting }) => setting.cells.length));
  return curvesFigure({
    id: "growth",
    title: "Fitted growth",
    caption: [
      `Mean regret with its ${percent(study.confidence)} interval, and the closest of the curves ` +
        "a + b f(n), where f is log n, log² n, √n, n or, for bounded regret, −1 / n.",
      "The legend says what the fits show; a close curve alone does not establish its form.",
      pointsIn(scenes).some(({ mean }) => mean === null) &&
        "What has no estimate, and a curve that falls far below its estimates, is not drawn.",
      ...notes,
      leftOut(MOST_HORIZONS, longest, "horizons that were fitted"),
      ...cautionsOn(drawn, true),
    ],
    legend: [],
    scenes,
    along: "n",
    x: () =>
      parameterAxis(
        "n",
        slots.flatMap(({ setting }) => setting.cells.map(({ params }) => params.n)),
      ),
    y: (points) => logAxis("mean regret", points),
  });
}
