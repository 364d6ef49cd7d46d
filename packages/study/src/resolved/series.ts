import type { Cell, Study } from "./study.ts";

/** Cells that differ only along an axis. */
export interface Series {
  /** The axes that stay fixed. */
  readonly params: Cell["params"];
  readonly cells: Cell[];
}

interface Split {
  /** The axes that move with the one that the series run along, and those that do not. */
  readonly zipped: string[];
  readonly fixed: string[];
  readonly series: Series[];
}

type Grid = Pick<Study, "axes" | "zip" | "cells">;

/** Splits the cells into series along `axis`. */
export function splitIntoSeries(grid: Grid, axis: string): Split {
  const { axes, zip } = grid;
  const split = zip && splitWith(grid, axis, zip.find((names) => names.includes(axis)) ?? []);
  // `exclude` can tie two axes together as `zip` does, and an older store has no record of `zip`.
  return split?.series.some(({ cells }) => cells.length > 1) ? split : splitWith(grid, axis, axes);
}

/** One of the `partners` moves with `axis` if it varies, yet has one value at each value of `axis`. */
function splitWith({ axes, cells }: Grid, axis: string, partners: readonly string[]): Split {
  const others = axes.filter((name) => name !== axis);
  const zipped = others.filter((name) => {
    if (!partners.includes(name)) return false;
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
