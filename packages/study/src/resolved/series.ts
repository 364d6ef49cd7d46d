import type { Params } from "@regretlab/api";
import { type Cell, SCENARIO, type Study } from "./study.ts";

/** Cells that differ only along an axis. */
export interface Series {
  /** The axes that stay fixed. */
  readonly params: Params;
  readonly cells: Cell[];
}

interface Split {
  /** The axes that move with the one that the series run along, and those that do not. */
  readonly zipped: string[];
  readonly fixed: string[];
  readonly series: Series[];
}

/** Splits the cells into series along `axis`. */
export function splitIntoSeries(study: Study, axis: string): Split {
  const { axes, cells, zip, excluded, design } = study;
  // `exclude` and a design can tie any two axes together, and an older store has no record of `zip`.
  const partners =
    zip && !excluded && !design ? (zip.find((names) => names.includes(axis)) ?? []) : axes;
  // A partner moves with `axis` if it varies, yet has one value at each value of `axis`.
  const others = axes.filter((name) => name !== axis);
  const zipped = others.filter((name) => {
    // Two scenarios are two models, even where each has its own n.
    if (!partners.includes(name) || (study.scenarios && name === SCENARIO)) return false;
    const valueAt = new Map(cells.map(({ params }) => [params[axis], params[name]]));
    const follows = cells.every(({ params }) => valueAt.get(params[axis]) === params[name]);
    return follows && new Set(valueAt.values()).size > 1;
  });
  const fixed = others.filter((name) => !zipped.includes(name));
  const series = new Map<string, Series>();
  for (const cell of cells) {
    const entries = fixed.map((name) => [name, cell.params[name]] as const);
    const key = entries.join();
    const one: Series = series.get(key) ?? { params: Object.fromEntries(entries), cells: [] };
    series.set(key, one);
    one.cells.push(cell);
  }
  return { zipped, fixed, series: [...series.values()] };
}
