import type { EstimateRow } from "@regretlab/analysis";
import { listed, spaceEvenly } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { splitIntoSeries } from "@regretlab/study";
import {
  distinctValues,
  findVaryingAxes,
  groupsOf,
  hasResults,
  nameSettings,
  noteCaveats,
  noteOmitted,
  type Params,
  paramsKey,
  regretRange,
  selectSettings,
} from "../charts/select.ts";
import { autoAxis, linearAxis } from "../drawing/axis.ts";
import { buildFigure, type Figure } from "../drawing/figure.ts";
import { heatPanel, ordinalAxis, rampPanel } from "../drawing/heat-panel.ts";
import { policyLabels } from "../drawing/style.ts";

const MOST_VALUES = 50;
const MOST_TILES = 7500;
const MOST_MAPS = 18;

/** The two axes with the most values that are not zipped together. n has its own plots, so it comes last. */
function chooseSides(study: Study): { sides: [string, string]; zipped: string[] } | undefined {
  const axes = findVaryingAxes(study).sort((a, b) => Number(a === "n") - Number(b === "n"));
  if (axes.length < 2) return undefined;
  const { zipped } = splitIntoSeries(study, axes[0]);
  const second = axes.slice(1).find((name) => !zipped.includes(name));
  if (second === undefined) return undefined;
  const sides: [string, string] = [axes[0], second];
  const more = splitIntoSeries(study, second).zipped;
  return {
    sides,
    zipped: [...new Set([...zipped, ...more])].filter((name) => !sides.includes(name)),
  };
}

/** Mean regret as a colour, where two parameters vary. */
export function heatFigures(study: Study, rows: readonly EstimateRow[]): Figure[] {
  const found = study.design ? undefined : chooseSides(study);
  if (!found) return [];
  const { sides, zipped } = found;
  const fixed = study.axes.filter((name) => ![...sides, ...zipped].includes(name));
  const settingOf = ({ params }: EstimateRow): Params =>
    Object.fromEntries(fixed.map((name) => [name, params[name]]));
  const settings = groupsOf(rows, (row) => paramsKey(settingOf(row))).map((own) => ({
    params: settingOf(own[0]),
    own,
  }));
  const all = sides.map((name) => distinctValues(study, name));
  const [xs, ys] = all.map((values) => spaceEvenly(values, MOST_VALUES));
  const room = Math.min(MOST_MAPS, Math.floor(MOST_TILES / (xs.length * ys.length)));
  const policies = policyLabels(study).slice(0, room);
  const shown = selectSettings(settings, Math.floor(room / policies.length), ({ own }) =>
    own.some(hasResults),
  );
  const { nameOf, held } = nameSettings(study);
  const placeOf = ({ params }: EstimateRow): { x: number; y: number } => ({
    x: xs.indexOf(params[sides[0]]),
    y: ys.indexOf(params[sides[1]]),
  });
  const facets = shown.flatMap(({ params, own }) =>
    policies.map((policy) => ({
      title: [policy, nameOf(params)].filter(Boolean).join(" at "),
      own: own.filter((row) => row.policy === policy && !Object.values(placeOf(row)).includes(-1)),
    })),
  );
  const drawn = facets.flatMap(({ own }) => own);
  const known = drawn.filter(({ regret }) => regret.mean !== null);
  if (known.length === 0) return [];
  const means = known.map((row) => ({ mean: regretRange(row).mean }));
  const fitting = autoAxis("mean regret", means);
  // Colours have no use for a 0 that is far from every value.
  const colours =
    fitting.type === "log"
      ? fitting
      : linearAxis(
          "mean regret",
          means.map(({ mean }) => mean),
          0,
        );
  const [x, y] = [ordinalAxis(sides[0], xs), ordinalAxis(sides[1], ys)];
  const panels = facets.map(({ title, own }) => {
    const tiles = own.map((row) => ({ ...placeOf(row), value: regretRange(row).mean }));
    return heatPanel(title, x, y, colours, tiles);
  });
  const caption = [
    "Mean regret in each cell, on one scale for all panels: darker is less.",
    "The values of a parameter are evenly spaced, whatever their size.",
    zipped.length > 0 && `Moving with them: ${listed(zipped)}.`,
    held,
    ...[xs, ys].map(({ length }, at) =>
      noteOmitted(length, all[at].length, `values of ${sides[at]}`),
    ),
    noteOmitted(policies.length, policyLabels(study).length, "policies, the first in the study"),
    noteOmitted(shown.length, settings.length, "settings of the other axes"),
    drawn.length < facets.length * xs.length * ys.length && "Cells that the study lacks are blank.",
    ...noteCaveats(drawn),
    ...(colours.notes ?? []),
  ];
  const data = [
    [...Object.keys(known[0].params), "policy", "mean"],
    ...known.map((row) => [...Object.values(row.params), row.policy, regretRange(row).mean]),
  ];
  const title = `Regret over ${listed(sides)}`;
  return [
    buildFigure({
      id: "heat-map",
      title,
      caption,
      data,
      legend: [],
      ramp: rampPanel(colours),
      panels,
    }),
  ];
}
