import { TypeLp } from "../src/type-lp.ts";
import { KINDS, seeded } from "./instances.ts";

export const WHOLE_KINDS = {
  integer: KINDS.integer,
  zero: KINDS.zero,
  "negative integer": KINDS["negative integer"],
  "tied integer": (random, m) => () => {
    const a = Array.from({ length: m }, () => Math.floor(5 * random()) - 1);
    return [a.reduce((sum, use, i) => sum + (i % 3 === 2 ? 0 : use), 0), ...a];
  },
  "dependent integer": (random, m) => () => {
    const [x, y] = [Math.floor(4 * random()), Math.floor(4 * random())];
    const a = Array.from({ length: m }, (_, i) => [x, x + y, y, 3 * x][i % 4]);
    return [Math.floor(4 * random()), ...a];
  },
};

/** Up to `most` distinct types, and a function that draws counts and a stock that often fills exactly. */
export function typeInstance(kind, seed, most, m) {
  const random = seeded(seed);
  const drawn = Array.from({ length: most }, (WHOLE_KINDS[kind] ?? KINDS[kind])(random, m));
  const rows = [...new Map(drawn.map((row) => [row.join(), row])).values()];
  const draw = (size) => {
    const counts = Array.from({ length: size }, () => Math.floor(4 * random()));
    const taken = counts.map((count) => Math.floor(random() * random() * (count + 1)));
    const stock = Float64Array.from({ length: m }, (_, i) => {
      const use = taken.reduce((sum, y, k) => sum + y * rows[k][i + 1], 0);
      return random() < 0.1 ? 0 : Math.max(0, use);
    });
    return { counts, stock };
  };
  return { rows, draw };
}

export function typeLp(rows, capacity) {
  const lp = new TypeLp(Float64Array.from(capacity));
  for (const row of rows) lp.add(row[0], Float64Array.from(row), 1);
  return lp;
}

const HUGE = 128n;
const ratio = (above, below) => Number((above << 60n) / below) / 2 ** 60;

/**
 * The canonical solution and lowest price for whole numbers, by a textbook simplex in exact
 * arithmetic. Rewards and stock are really raised, by powers of 2⁻¹²⁸.
 */
export function exactSolution(rows, counts, stock) {
  const [size, m] = [rows.length, stock.length];
  const ranked = rows.toSorted(
    (x, y) => y[0] - x[0] || (x.map((use, i) => use - y[i]).find(Boolean) ?? 0),
  );
  const raised = (x, place, places) =>
    (BigInt(x) << (HUGE * BigInt(places))) + (1n << (HUGE * BigInt(places - 1 - place)));
  const unit = (at, length) => Array.from({ length }, (_, h) => BigInt(h === at));
  const height = m + size;
  const table = Array.from({ length: height }, (_, r) =>
    r < m
      ? [...rows.map((row) => BigInt(row[r + 1])), ...unit(r, height), raised(stock[r], r, m)]
      : [...unit(r - m, size), ...unit(r, height), BigInt(counts[r - m]) << (HUGE * BigInt(m))],
  );
  const costs = rows.map((row) => -raised(row[0], ranked.indexOf(row), size));
  table.push([...costs, ...unit(-1, height + 1)]);
  const basic = Array.from({ length: height }, (_, r) => size + r);
  let divisor = 1n;
  for (;;) {
    const column = table[height].findIndex((cost) => cost < 0n);
    if (column < 0) break;
    let row = -1;
    for (let r = 0; r < height; r++) {
      if (table[r][column] <= 0n) continue;
      const gap =
        row < 0 ? -1n : table[r].at(-1) * table[row][column] - table[row].at(-1) * table[r][column];
      if (gap < 0n || (gap === 0n && basic[r] < basic[row])) row = r;
    }
    const pivot = table[row];
    table.forEach((line, r) => {
      if (r === row) return;
      table[r] = line.map((x, h) => (x * pivot[column] - line[column] * pivot[h]) / divisor);
    });
    divisor = pivot[column];
    basic[row] = column;
  }
  const amount = (r) => (r < 0 ? 0 : ratio(table[r].at(-1), divisor << (HUGE * BigInt(m))));
  return {
    served: rows.map((_, k) => amount(basic.indexOf(k))),
    price: Array.from(stock, (_, i) =>
      ratio(table[height][size + i], divisor << (HUGE * BigInt(size))),
    ),
  };
}

/** The largest difference between two lists; NaN if either holds one. */
export function distance(xs, ys) {
  return Array.from(xs).reduce((most, x, h) => Math.max(most, Math.abs(x - ys[h])), 0);
}
