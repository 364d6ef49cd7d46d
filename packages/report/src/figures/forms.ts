import { conclusionLabel, FORM_NAMES } from "@regretlab/analysis";
import type { Growth, GrowthRow } from "@regretlab/api";
import { percent, spaceEvenly } from "@regretlab/base";
import type { Form } from "@regretlab/stats";
import type { Study } from "@regretlab/study";
import { linearAxis, parameterAxis } from "./axis.ts";
import { cautionsOn, chosen, groupsOf, keyOf, leftOut, MOST_PANELS, namesIn } from "./choose.ts";
import { curvesFigure, curvesOf, type Named } from "./curves.ts";
import type { Figure } from "./figure.ts";
import { closestIn, type Fit, fittedCurve } from "./growth.ts";
import { numberText } from "./labels.ts";
import { lineKey, markerKey, numbersIn } from "./marks.ts";
import { policiesOf, type Style } from "./style.ts";

/** Colours stand for policies, so the forms differ by dash. */
const STYLES: Readonly<Record<Form, Style>> = {
  log: { ink: "muted" },
  log2: { ink: "text", dash: "6 3" },
  sqrt: { ink: "muted", dash: "1.5 2.5" },
  linear: { ink: "muted", dash: "8 2.5 1.5 2.5" },
  bounded: { ink: "text", dash: "3.5 2" },
};
const WIDTH = 1.2;
const MOST_HORIZONS = 40;

/** The two logarithms always, and another form unless it is both rejected and not the closest. */
function fitsIn(row: GrowthRow): Fit[] {
  const closest = closestIn(row);
  return row.fits.filter((fit) => fit.form.startsWith("log") || !fit.rejected || fit === closest);
}

function labelOf({ form, rejected, pValue }: Fit): string {
  const p = Number(pValue) < 0.001 ? "p < 0.001" : `p = ${numberText(Number(pValue), 2)}`;
  return `${FORM_NAMES[form]}: ${rejected ? "rejected" : "not rejected"}, ${p}`;
}

/** Regret on a linear axis against log n, where log n is a straight line and log² n is not. */
export function formFigures(study: Study, { results }: Growth): Figure[] {
  const [curve, { nameOf, held }] = [curvesOf(study), namesIn(study)];
  const all = policiesOf(study);
  const policies = all.slice(0, MOST_PANELS);
  const fitted = results.filter((row) => closestIn(row) && row.exponent.mean !== null);
  const settings = groupsOf(
    fitted.filter(({ policy }) => policies.includes(policy)),
    ({ params }) => keyOf(params),
  ).map((own) => ({ params: own[0].params, own }));
  const shown = chosen(settings, Math.floor(MOST_PANELS / policies.length));
  const rows = shown.flatMap(({ own }) => own);
  const horizons = rows.map((row) => spaceEvenly(row.horizons, MOST_HORIZONS));
  const scenes = rows.map((row, at) => {
    const { params, policy } = row;
    const points = horizons[at].map(({ n, regret }) => ({ x: n, ...regret }));
    const own = { ...curve(policy, "mean regret", points), width: 0, hasBars: true };
    const fits = fitsIn(row);
    const lines = fits.map(
      (fit): Named => ({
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
        markerKey(`mean regret: ${conclusionLabel(row.conclusion)}`, own.style),
        ...fits.map((fit) => lineKey(labelOf(fit), STYLES[fit.form], WIDTH)),
      ],
      curves: [...lines, own],
    };
  });
  return curvesFigure({
    id: "growth-forms",
    title: "log n or log² n?",
    caption: [
      `Mean regret with its ${percent(study.confidence)} interval, and the fitted curves a + b f(n).`,
      "On these axes log n is a straight line, and log² n bends upwards.",
      "√n, n and bounded regret are drawn where they are closest or not rejected; p is that of the lack-of-fit test.",
      held,
      leftOut(shown.length, settings.length, "settings of the other axes"),
      leftOut(policies.length, all.length, "policies, the first in the study"),
      fitted.length < results.length && "Where there is too little to fit, there is no panel.",
      leftOut(MOST_HORIZONS, Math.max(...rows.map((row) => row.horizons.length)), "horizons"),
      ...cautionsOn(horizons.flat(), true),
    ],
    legend: [],
    scenes,
    along: "n",
    free: "y",
    x: () =>
      parameterAxis(
        "n",
        horizons.flat().map(({ n }) => n),
      ),
    y: (points) => linearAxis("mean regret", numbersIn(points)),
  });
}
