import type { EstimateRow } from "@regretlab/analysis";
import { listed, spaceEvenly } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { splitIntoSeries } from "@regretlab/study";
import { fittingAxis, linearAxis } from "./axis.ts";
import {
  cautionsOn,
  chosen,
  groupsOf,
  hasResults,
  keyOf,
  leftOut,
  namesIn,
  type Params,
  regretIn,
  valuesOf,
  varyingIn,
} from "./choose.ts";
import { type Figure, figureOf } from "./figure.ts";
import { heatPanel, rampOf, sideOf } from "./heat-panel.ts";
import { policiesOf } from "./style.ts";

const MOST_VALUES = 50;
const MOST_TILES = 7500;
const MOST_MAPS = 18;

/** The two axes with the most values that are not zipped together. n has its own plots, so it comes last. */
function sidesOf(study: Study): { sides: [string, string]; zipped: string[] } | undefined {
  const axes = varyingIn(study).sort((a, b) => Number(a === "n") - Number(b === "n"));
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
  const found = study.design ? undefined : sidesOf(study);
  if (!found) return [];
  const { sides, zipped } = found;
  const fixed = study.axes.filter((name) => ![...sides, ...zipped].includes(name));
  const settingOf = ({ params }: EstimateRow): Params =>
    Object.fromEntries(fixed.map((name) => [name, params[name]]));
  const settings = groupsOf(rows, (row) => keyOf(settingOf(row))).map((own) => ({
    params: settingOf(own[0]),
    own,
  }));
  const all = sides.map((name) => valuesOf(study, name));
  const [xs, ys] = all.map((values) => spaceEvenly(values, MOST_VALUES));
  const room = Math.min(MOST_MAPS, Math.floor(MOST_TILES / (xs.length * ys.length)));
  const policies = policiesOf(study).slice(0, room);
  const shown = chosen(settings, Math.floor(room / policies.length), ({ own }) =>
    own.some(hasResults),
  );
  const { nameOf, held } = namesIn(study);
  const placeOf = ({ params }: EstimateRow): { x: number; y: number } => ({
    x: xs.indexOf(params[sides[0]]),
    y: ys.indexOf(params[sides[1]]),
  });
  const scenes = shown.flatMap(({ params, own }) =>
    policies.map((policy) => ({
      title: [policy, nameOf(params)].filter(Boolean).join(" at "),
      own: own.filter((row) => row.policy === policy && !Object.values(placeOf(row)).includes(-1)),
    })),
  );
  const drawn = scenes.flatMap(({ own }) => own);
  const known = drawn.filter(({ regret }) => regret.mean !== null);
  if (known.length === 0) return [];
  const means = known.map((row) => ({ mean: regretIn(row).mean }));
  const fitting = fittingAxis("mean regret", means);
  // Colours have no use for a 0 that is far from every value.
  const colours =
    fitting.type === "log"
      ? fitting
      : linearAxis(
          "mean regret",
          means.map(({ mean }) => mean),
          0,
        );
  const [x, y] = [sideOf(sides[0], xs), sideOf(sides[1], ys)];
  const panels = scenes.map(({ title, own }) => {
    const tiles = own.map((row) => ({ ...placeOf(row), value: regretIn(row).mean }));
    return heatPanel(title, x, y, colours, tiles);
  });
  const caption = [
    "Mean regret in each cell, on one scale for all panels: darker is less.",
    "The values of a parameter are evenly spaced, whatever their size.",
    zipped.length > 0 && `Moving with them: ${listed(zipped)}.`,
    held,
    ...[xs, ys].map(({ length }, at) => leftOut(length, all[at].length, `values of ${sides[at]}`)),
    leftOut(policies.length, policiesOf(study).length, "policies, the first in the study"),
    leftOut(shown.length, settings.length, "settings of the other axes"),
    drawn.length < scenes.length * xs.length * ys.length && "Cells that the study lacks are blank.",
    ...cautionsOn(drawn),
    ...(colours.notes ?? []),
  ];
  const data = [
    [...Object.keys(known[0].params), "policy", "mean"],
    ...known.map((row) => [...Object.values(row.params), row.policy, regretIn(row).mean]),
  ];
  const title = `Regret over ${listed(sides)}`;
  return [
    figureOf({ id: "heat-map", title, caption, data, legend: [], ramp: rampOf(colours), panels }),
  ];
}
