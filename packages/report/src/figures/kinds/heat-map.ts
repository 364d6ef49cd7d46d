// The metric's mean as a colour, over two axes of numbers that vary.

import { listed, spaceEvenly } from "@regretlab/base";
import { type Study, splitIntoSeries } from "@regretlab/study";
import { sort } from "d3-array";
import { titleOf } from "../../metric-words.ts";
import {
  figureId,
  hasResults,
  type MetricRow,
  noteCaveats,
  type Plotted,
  valueRange,
} from "../charts/estimates.ts";
import { noteOmitted, selectPanels } from "../charts/select.ts";
import {
  distinctValues,
  findVaryingAxes,
  groupBySetting,
  nameSettings,
  tabulate,
} from "../charts/settings.ts";
import { autoAxis, linearAxis } from "../drawing/axis.ts";
import { buildFigure, type Figure } from "../drawing/figure.ts";
import { drawRamp, drawTiles, ordinalAxis, type Tile } from "../drawing/heat-panel.ts";
import { listNumbers } from "../drawing/marks.ts";

const MOST_VALUES = 50;
const MOST_TILES = 7500;
const MOST_MAPS = 18;

/** Chooses the two axes with the most values that are not zipped together. It tries n last. */
function chooseSides(study: Study): string[] | undefined {
  const [first, ...rest] = sort(findVaryingAxes(study), (name) => name === "n");
  if (rest.length === 0) return undefined;
  const { zipped } = splitIntoSeries(study, first);
  const second = rest.find((name) => !zipped.includes(name));
  return second === undefined ? undefined : [first, second];
}

export function heatFigures({ study, rows, metric }: Plotted): Figure[] {
  const sides = chooseSides(study);
  if (!sides) return [];
  const moving = new Set(sides.flatMap((name) => splitIntoSeries(study, name).zipped));
  const zipped = [...moving].filter((name) => !sides.includes(name));
  const all = sides.map((name) => distinctValues(study, name));
  const [xs, ys] = all.map((values) => spaceEvenly(values, MOST_VALUES));
  const settings = groupBySetting(rows, [...sides, ...zipped]);
  const { policies, shown, notes } = selectPanels(study, settings, {
    most: Math.min(MOST_MAPS, Math.floor(MOST_TILES / (xs.length * ys.length))),
    isReady: ({ own }) => own.some(hasResults),
  });
  const nameOf = nameSettings(study);
  const toTile = (row: MetricRow): Tile & { row: MetricRow } => {
    const [x, y] = [xs, ys].map((values, at) => values.indexOf(Number(row.params[sides[at]])));
    return { x, y, mean: valueRange(row).mean, row };
  };
  const facets = shown.flatMap(({ params, own }) => {
    const tiles = own.map(toTile).filter(({ x, y }) => x >= 0 && y >= 0);
    return policies.map((policy) => ({
      title: nameOf(params, policy),
      tiles: tiles.filter(({ row }) => row.policy === policy),
    }));
  });
  const tiles = facets.flatMap((facet) => facet.tiles);
  const drawn = tiles.map(({ row }) => row);
  const known = drawn.filter(({ value }) => value.mean !== null);
  if (known.length === 0) return [];
  const auto = autoAxis(`mean ${metric}`, tiles);
  // A linear scale of colours need not include 0.
  const colours = auto.type === "log" ? auto : linearAxis(`mean ${metric}`, listNumbers(tiles), 0);
  const [x, y] = [ordinalAxis(sides[0], xs), ordinalAxis(sides[1], ys)];
  const panels = facets.map((one) => ({ ...one, draw: drawTiles(x, y, colours, one.tiles) }));
  const caption = [
    `Mean ${metric} in each cell, on one scale for all panels: darker is less.`,
    "The values of a parameter are evenly spaced, whatever their size.",
    zipped.length > 0 && `Moving with them: ${listed(zipped)}.`,
    ...notes,
    ...[xs, ys].map(({ length }, at) =>
      noteOmitted(length, all[at].length, `values of ${sides[at]}`),
    ),
    drawn.length < facets.length * xs.length * ys.length && "Cells that the study lacks are blank.",
    ...noteCaveats(drawn),
    ...(colours.notes ?? []),
  ];
  const data = tabulate(known, (row) => [{ mean: valueRange(row).mean }]);
  const [title, ramp] = [
    `${titleOf(metric)} over ${listed(sides)}`,
    { title: "", draw: drawRamp(colours) },
  ];
  return [
    buildFigure({
      id: figureId(metric, "heat-map"),
      title,
      caption,
      data,
      legend: [],
      ramp,
      panels,
    }),
  ];
}
