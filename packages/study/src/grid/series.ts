import type { Cell, Study } from "../study.ts";

/** Cells that differ only along an axis. */
export interface Series {
  /** The axes that stay fixed. */
  readonly params: Cell["params"];
  readonly cells: Cell[];
}

/**
 * Splits the cells into series along `axis`. A stored study does not say what was zipped, so an
 * axis counts as zipped with this one if it varies, yet has one value at each value of this one.
 */
export function splitIntoSeries(
  { axes, cells }: Pick<Study, "axes" | "cells">,
  axis: string,
): { zipped: string[]; fixed: string[]; series: Series[] } {
  const others = axes.filter((name) => name !== axis);
  const zipped = others.filter((name) => {
    const valueAt = new Map(cells.map(({ params }) => [params[axis], params[name]]));
    const follows = cells.every(({ params }) => valueAt.get(params[axis]) === params[name]);
    return follows && new Set(valueAt.values()).size > 1;
  });
  const fixed = others.filter((name) => !zipped.includes(name));
  const series = new Map<string, Series>();
  for (const cell of cells) {
    const entries = fixed.map((name) => [name, cell.params[name]] as const);
    const key = entries.join();
    const one = series.get(key) ?? { params: Object.fromEntries(entries), cells: [] };
    series.set(key, one);
    one.cells.push(cell);
  }
  return { zipped, fixed, series: [...series.values()] };
}
