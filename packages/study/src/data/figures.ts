import { Values } from "./values.ts";

/** Further columns are compared as one, by their sum. */
const COMPARED = 4;

/** A table's numbers as sums of runs of rows, from the top or from the bottom. Column 0 is the reward. */
export class Figures {
  readonly count: number;
  readonly columns: readonly Values[];
  private readonly looks: Values;
  private readonly running: readonly Float64Array[];
  private readonly isUpward: boolean;

  /** Both directions. */
  static of(count: number, all: readonly Values[], looks: Values): [Figures, Figures] {
    const columns = all.slice(0, COMPARED);
    if (all.length > COMPARED) {
      const rest = new Values();
      for (const column of all.slice(COMPARED)) {
        for (let k = count - 1; k >= 0; k--) rest.set(k, rest.get(k) + column.get(k));
      }
      columns.push(rest);
    }
    const running = columns.map((column) => {
      const sums = new Float64Array(count + 1);
      for (let k = 0; k < count; k++) sums[k + 1] = sums[k] + (column.get(k) || 0);
      return sums;
    });
    return [
      new Figures(columns, running, looks, false),
      new Figures(columns, running, looks, true),
    ];
  }

  private constructor(
    columns: readonly Values[],
    running: readonly Float64Array[],
    looks: Values,
    isUpward: boolean,
  ) {
    this.count = running[0].length - 1;
    this.columns = columns;
    this.running = running;
    this.looks = looks;
    this.isUpward = isUpward;
  }

  /** A row's place from the top. */
  place(at: number): number {
    return this.isUpward ? this.count - 1 - at : at;
  }

  look(at: number): number {
    return this.looks.get(this.place(at));
  }

  value(column: number, at: number): number {
    return this.columns[column].get(this.place(at)) || 0;
  }

  values(at: number): number[] {
    return this.columns.map((_, column) => this.value(column, at));
  }

  /** Of the rows `from` to `end - 1`. */
  sum(column: number, from: number, end: number): number {
    const sums = this.running[column];
    return this.isUpward
      ? sums[this.count - from] - sums[this.count - end]
      : sums[end] - sums[from];
  }

  /** A row's reward as a multiple of the largest step that it shares with the rewards before it. */
  stepsIn(at: number): number {
    const cents = (row: number): number => Math.round(100 * Math.abs(this.value(0, row)));
    let step = cents(at);
    for (let row = Math.max(0, at - 20); row < at; row++) {
      for (let rest = cents(row); rest > 0 && rest < Infinity; ) [step, rest] = [rest, step % rest];
    }
    return cents(at) / step;
  }

  usesNothing(at: number): boolean {
    for (let c = 1; c < this.columns.length; c++) if (this.value(c, at) !== 0) return false;
    return true;
  }
}

/** A total may be rounded, or be the sum of figures that were rounded afterwards. */
export function isSum(value: number, sum: number): boolean {
  const size = Math.abs(value);
  const gap = Math.abs(value - sum);
  if (gap <= 1e-3 * size) return true;
  return gap <= 1 && (gap <= 0.02 * size || (gap < 0.5 && Number.isInteger(value) && value !== 0));
}

/** Whether each number that a row gives is the mean, to the digits that it shows, or else the sum. */
export function isMean(values: readonly number[], sums: readonly number[], size: number): boolean {
  return values.every((value, c) => {
    const unit = [1, 0.1].find((step) => Math.abs(value / step - Math.round(value / step)) < 1e-9);
    const isRounded = Math.abs(value - sums[c] / size) <= (unit ?? 0.01) / 2;
    return c === 0 ? isRounded && value !== 0 : isRounded || value === 0 || isSum(value, sums[c]);
  });
}
