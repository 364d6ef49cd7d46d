import { conclusionLabel, type EstimateRow, FORM_NAMES } from "@regretlab/analysis";
import type { Growth, GrowthRow } from "@regretlab/api";
import { percent, spaceEvenly } from "@regretlab/base";
import { closestFit, SHAPES } from "@regretlab/stats";
import type { Study } from "@regretlab/study";
import { splitIntoSeries } from "@regretlab/study";
import { buildLineChart, curveMaker, listPoints, planFacets } from "../charts/line-chart.ts";
import {
  indexByCell,
  MOST_PANELS,
  noteCaveats,
  noteOmitted,
  regretRange,
} from "../charts/select.ts";
import { extentOf, logAxis, parameterAxis } from "../drawing/axis.ts";
import type { Figure } from "../drawing/figure.ts";
import type { Point } from "../drawing/line-panel.ts";
import { lineEntry } from "../drawing/marks.ts";
import { assignStyles } from "../drawing/style.ts";

export type Fit = GrowthRow["fits"][number];

const STEPS = 24;
const MOST_HORIZONS = 12;

export function findClosestFit(row: GrowthRow | undefined): Fit | undefined {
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
function clipFit(fitted: readonly Point[], estimates: readonly Point[]): Point[] {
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
  const [rowAt, growthAt] = [indexByCell(rows), indexByCell(growth.results)];
  if (!growth.results.some(findClosestFit)) return [];
  const [curve, styleOf] = [curveMaker(study), assignStyles(study)];
  const { series } = splitIntoSeries(study, "n");
  const { plans, notes } = planFacets(
    study,
    series,
    "settings of the other axes",
    MOST_PANELS,
    ({ params, cells }) =>
      cells[0].policies.some(({ label }) => findClosestFit(growthAt(params, label))),
  );
  const drawn: (EstimateRow | undefined)[] = [];
  const facets = plans.map((plan) => {
    const { params, cells: unsorted } = plan.setting;
    const cells = spaceEvenly(
      unsorted.toSorted((a, b) => a.params.n - b.params.n),
      MOST_HORIZONS,
    );
    const curves = plan.policies.flatMap((policy) => {
      const points = cells.map((cell) => ({
        x: cell.params.n,
        ...regretRange(rowAt(cell.params, policy)),
      }));
      drawn.push(...cells.map((cell) => rowAt(cell.params, policy)));
      const own = { ...curve(policy, "mean regret", points), width: 0, hasBars: true };
      const fit = findClosestFit(growthAt(params, policy));
      if (!fit) return [own];
      const fitted = fittedCurve(fit, points);
      const line = curve(policy, fitted.name, clipFit(fitted.points, points));
      return [{ ...line, style: { ...line.style, marker: undefined }, width: 1.2 }, own];
    });
    const keys = plan.policies.map((policy) => {
      const row = growthAt(params, policy);
      const label = row ? conclusionLabel(row.conclusion) : "no fit";
      return lineEntry(`${policy}: ${label}`, styleOf(policy), 1.2);
    });
    return { ...plan, keys, curves };
  });
  const longest = Math.max(...plans.map(({ setting }) => setting.cells.length));
  return buildLineChart({
    id: "growth",
    title: "Fitted growth",
    caption: [
      `Mean regret with its ${percent(study.confidence)} interval, and the closest of the curves ` +
        "a + b f(n), where f is log n, log² n, √n, n or, for bounded regret, −1 / n.",
      "The legend says what the fits show; a close curve alone does not establish its form.",
      listPoints(facets).some(({ mean }) => mean === null) &&
        "What has no estimate, and a curve that falls far below its estimates, is not drawn.",
      ...notes,
      noteOmitted(MOST_HORIZONS, longest, "horizons that were fitted"),
      ...noteCaveats(drawn, true),
    ],
    legend: [],
    facets,
    along: "n",
    x: () =>
      parameterAxis(
        "n",
        plans.flatMap(({ setting }) => setting.cells.map(({ params }) => params.n)),
      ),
    y: (points) => logAxis("mean regret", points),
  });
}
