// The metric on a linear axis against log n, where log n is a straight line and log² n is not.

import { FORM_NAMES } from "@regretlab/analysis";
import type { Growth, GrowthRow } from "@regretlab/api";
import { percent, spaceEvenly } from "@regretlab/base";
import { closestFit, type Form } from "@regretlab/stats";
import type { Study } from "@regretlab/study";
import { countNoValue, fittedValue, growthLabel, hasNegativeMean } from "../../metric-words.ts";
import { figureId, noteCaveats } from "../charts/estimates.ts";
import { FIT_WIDTH, type Fit, traceFit } from "../charts/fitted-curve.ts";
import { buildLineChart } from "../charts/line-chart.ts";
import { MOST_PANELS, noteOmitted, selectPanels } from "../charts/select.ts";
import { groupBySetting, nameSettings } from "../charts/settings.ts";
import { linearAxis, parameterAxis } from "../drawing/axis.ts";
import type { Figure } from "../drawing/figure.ts";
import { formatNumber } from "../drawing/labels.ts";
import { lineEntry, listNumbers, markerEntry } from "../drawing/marks.ts";
import { assignStyles, type Style } from "../drawing/style.ts";

/** Colours stand for policies, so the forms differ by dash. */
const STYLES: Readonly<Record<Form, Style>> = {
  log: { colour: "muted" },
  log2: { colour: "text", dash: "6 3" },
  sqrt: { colour: "muted", dash: "1.5 2.5" },
  linear: { colour: "muted", dash: "8 2.5 1.5 2.5" },
  bounded: { colour: "text", dash: "3.5 2" },
};
const MOST_HORIZONS = 40;

/** Keeps both logarithms, the closest form, and any other form that is not rejected. */
function selectFits(row: GrowthRow): Fit[] {
  const closest = closestFit(row.fits);
  return row.fits.filter((fit) => fit.form.startsWith("log") || !fit.rejected || fit === closest);
}

function describeFit({ form, rejected, pValue }: Fit): string {
  const p = Number(pValue) < 0.001 ? "p < 0.001" : `p = ${formatNumber(Number(pValue), 2)}`;
  return `${FORM_NAMES[form]}: ${rejected ? "rejected" : "not rejected"}, ${p}`;
}

export function formFigures(study: Study, { results, metric = "regret" }: Growth): Figure[] {
  const [styleOf, nameOf] = [assignStyles(study), nameSettings(study)];
  const hasNegative = (row: GrowthRow): boolean => hasNegativeMean(row, metric);
  // Means of both signs have fits, though they have no exponent.
  const fitted = results.filter(
    (row) => closestFit(row.fits) && (row.exponent.mean !== null || hasNegative(row)),
  );
  const limits = { most: MOST_PANELS };
  const { policies, shown, notes } = selectPanels(study, groupBySetting(fitted), limits);
  const rows = shown.flatMap(({ own }) => own).filter(({ policy }) => policies.includes(policy));
  const horizons = rows.map((row) => spaceEvenly(row.horizons, MOST_HORIZONS));
  const facets = rows.map((row, at) => {
    const { params, policy } = row;
    const [style, fits] = [styleOf(policy), selectFits(row)];
    const points = horizons[at].map((one) => ({ x: one.n, ...fittedValue(one, metric) }));
    const legend = [
      markerEntry(`mean ${metric}: ${growthLabel(row, metric)}`, style),
      ...fits.map((fit) => lineEntry(describeFit(fit), STYLES[fit.form], FIT_WIDTH)),
    ];
    const curves = [
      ...fits.map((fit) => ({ ...traceFit(fit, points), policy, style: STYLES[fit.form] })),
      { name: `mean ${metric}`, policy, label: policy, style, points, width: 0, hasBars: true },
    ];
    return { title: nameOf(params, policy), params, legend, curves };
  });
  const ns = horizons.flat().map(({ n }) => n);
  return buildLineChart({
    id: figureId(metric, "growth-forms"),
    title: "log n or log² n?",
    caption: [
      `Mean ${metric} with its ${percent(study.confidence)} interval, and the fitted curves a + b f(n).`,
      `On these axes log n is a straight line, and log² n bends ${rows.some(hasNegative) ? "upwards if it rises and downwards if it falls" : "upwards"}.`,
      `√n, n and bounded ${metric} are drawn where they are closest or not rejected; p is that of the lack-of-fit test.`,
      ...notes,
      fitted.length < results.length && "Where there is too little to fit, there is no panel.",
      noteOmitted(MOST_HORIZONS, Math.max(...rows.map((row) => row.horizons.length)), "horizons"),
      ...noteCaveats(
        horizons.flat().map((one) => ({ ...one, noValue: countNoValue(one.leftOut, metric) })),
        true,
      ),
    ],
    legend: [],
    facets,
    along: "n",
    free: "y",
    x: () => parameterAxis("n", ns),
    y: (points) => linearAxis(`mean ${metric}`, listNumbers(points)),
  });
}
