import { conclusionLabel, FORM_NAMES } from "@regretlab/analysis";
import type { Growth, GrowthRow } from "@regretlab/api";
import { percent, spaceEvenly } from "@regretlab/base";
import type { Form } from "@regretlab/stats";
import type { Study } from "@regretlab/study";
import { buildLineChart, curveMaker, type NamedCurve } from "../charts/line-chart.ts";
import {
  groupsOf,
  MOST_PANELS,
  nameSettings,
  noteCaveats,
  noteOmitted,
  paramsKey,
  selectSettings,
} from "../charts/select.ts";
import { linearAxis, parameterAxis } from "../drawing/axis.ts";
import type { Figure } from "../drawing/figure.ts";
import { formatNumber } from "../drawing/labels.ts";
import { lineEntry, listNumbers, markerEntry } from "../drawing/marks.ts";
import { policyLabels, type Style } from "../drawing/style.ts";
import { type Fit, findClosestFit, fittedCurve } from "./growth.ts";

/** Colours stand for policies, so the forms differ by dash. */
const STYLES: Readonly<Record<Form, Style>> = {
  log: { colour: "muted" },
  log2: { colour: "text", dash: "6 3" },
  sqrt: { colour: "muted", dash: "1.5 2.5" },
  linear: { colour: "muted", dash: "8 2.5 1.5 2.5" },
  bounded: { colour: "text", dash: "3.5 2" },
};
const WIDTH = 1.2;
const MOST_HORIZONS = 40;

/** The two logarithms always, and another form unless it is both rejected and not the closest. */
function selectFits(row: GrowthRow): Fit[] {
  const closest = findClosestFit(row);
  return row.fits.filter((fit) => fit.form.startsWith("log") || !fit.rejected || fit === closest);
}

function describeFit({ form, rejected, pValue }: Fit): string {
  const p = Number(pValue) < 0.001 ? "p < 0.001" : `p = ${formatNumber(Number(pValue), 2)}`;
  return `${FORM_NAMES[form]}: ${rejected ? "rejected" : "not rejected"}, ${p}`;
}

/** Regret on a linear axis against log n, where log n is a straight line and log² n is not. */
export function formFigures(study: Study, { results }: Growth): Figure[] {
  const [curve, { nameOf, held }] = [curveMaker(study), nameSettings(study)];
  const all = policyLabels(study);
  const policies = all.slice(0, MOST_PANELS);
  const fitted = results.filter((row) => findClosestFit(row) && row.exponent.mean !== null);
  const settings = groupsOf(
    fitted.filter(({ policy }) => policies.includes(policy)),
    ({ params }) => paramsKey(params),
  ).map((own) => ({ params: own[0].params, own }));
  const shown = selectSettings(settings, Math.floor(MOST_PANELS / policies.length));
  const rows = shown.flatMap(({ own }) => own);
  const horizons = rows.map((row) => spaceEvenly(row.horizons, MOST_HORIZONS));
  const facets = rows.map((row, at) => {
    const { params, policy } = row;
    const points = horizons[at].map(({ n, regret }) => ({ x: n, ...regret }));
    const own = { ...curve(policy, "mean regret", points), width: 0, hasBars: true };
    const fits = selectFits(row);
    const lines = fits.map(
      (fit): NamedCurve => ({
        ...fittedCurve(fit, points),
        policy,
        style: STYLES[fit.form],
        width: WIDTH,
      }),
    );
    return {
      title: [policy, nameOf(params)].filter(Boolean).join(" at "),
      params,
      keys: [
        markerEntry(`mean regret: ${conclusionLabel(row.conclusion)}`, own.style),
        ...fits.map((fit) => lineEntry(describeFit(fit), STYLES[fit.form], WIDTH)),
      ],
      curves: [...lines, own],
    };
  });
  return buildLineChart({
    id: "growth-forms",
    title: "log n or log² n?",
    caption: [
      `Mean regret with its ${percent(study.confidence)} interval, and the fitted curves a + b f(n).`,
      "On these axes log n is a straight line, and log² n bends upwards.",
      "√n, n and bounded regret are drawn where they are closest or not rejected; p is that of the lack-of-fit test.",
      held,
      noteOmitted(shown.length, settings.length, "settings of the other axes"),
      noteOmitted(policies.length, all.length, "policies, the first in the study"),
      fitted.length < results.length && "Where there is too little to fit, there is no panel.",
      noteOmitted(MOST_HORIZONS, Math.max(...rows.map((row) => row.horizons.length)), "horizons"),
      ...noteCaveats(horizons.flat(), true),
    ],
    legend: [],
    facets,
    along: "n",
    free: "y",
    x: () =>
      parameterAxis(
        "n",
        horizons.flat().map(({ n }) => n),
      ),
    y: (points) => linearAxis("mean regret", listNumbers(points)),
  });
}
