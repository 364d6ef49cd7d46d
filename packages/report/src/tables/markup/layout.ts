import { rounded } from "@regretlab/base";
import { SCENARIO } from "@regretlab/study";
import { printable, type Table, type Value, widthOf } from "../table.ts";

/** How a format writes each kind of cell. */
export interface Markup {
  readonly absent: string;
  text(text: string): string;
  /** Numbers, alone or as in "[-1, 2]", "3 ± 1", "97%" and "< 0.001". */
  figures(text: string): string;
}

export interface TableLayout {
  /** For each column, whether it holds figures, and so stands to the right. */
  readonly right: readonly boolean[];
  readonly widths: readonly number[];
  /** The header first. Cells are escaped, and padded so that the source lines up too. */
  readonly rows: readonly (readonly string[])[];
}

/** Users name these, and a name stays text even if it looks like a number. */
const NAMES = ["policy", "baseline", "study", "name", "parameter"];
const NUMBER = /(?<![\d.])[-+−]?\d+(?:\.\d+)?(?:e[-+]?\d+)?/g;
const LEAST_DIGITS = 6;
/** Values closer than this share of their size differ only by rounding. */
const NOISE = 1e-12;

function isFigures(text: string): boolean {
  return /\d/.test(text) && /^[ ,[\]()±%<>≤≥]*$/.test(text.replace(NUMBER, "").replace(/ \*$/, ""));
}

/** A grid's values, such as 0.30000000000000004, get only the digits that tell them apart. */
function shortener(values: readonly Value[]): (value: number) => string {
  const numbers = values
    .filter((value) => typeof value === "number")
    .sort((a, b) => a - b)
    .filter((value, at, all) => at === 0 || value - all[at - 1] > NOISE * Math.abs(value));
  for (let digits = LEAST_DIGITS; ; digits++) {
    const show = (value: number): string =>
      Math.abs(value) >= 1e5 && Number(rounded(value, digits)) % 1 === 0
        ? String(Math.round(value))
        : rounded(value, digits);
    if (digits === 17 || new Set(numbers.map(show)).size === numbers.length) return show;
  }
}

export function layOut([header, ...body]: Table, markup: Markup): TableLayout {
  const oneLine = (text: string): string => printable(text.replace(/[\t-\r\u2028\u2029]+/g, " "));
  const columns = header.map((title, at) => {
    const values = body.map((row) => row[at] ?? null);
    const show = shortener(values);
    // In a study without scenarios, an axis of that name holds numbers.
    const isName =
      NAMES.includes(String(title)) || (title === SCENARIO && typeof values[0] === "string");
    let right = false;
    const cells = values.map((value) => {
      if (value === null) return markup.absent;
      const text = typeof value === "number" ? show(value) : oneLine(value);
      if (isName || !isFigures(text)) return markup.text(text);
      right = true;
      // What rounds to zero has no sign.
      return markup.figures(text.replace(/[-−](?=0(\.0+)?(?![\d.]))/g, ""));
    });
    cells.unshift(markup.text(oneLine(String(title ?? ""))));
    return { cells, right, width: cells.reduce((most, cell) => Math.max(most, widthOf(cell)), 3) };
  });
  const rowAt = (at: number): string[] =>
    columns.map(({ cells, right, width }) => {
      const space = " ".repeat(width - widthOf(cells[at]));
      return right ? space + cells[at] : cells[at] + space;
    });
  return {
    right: columns.map(({ right }) => right),
    widths: columns.map(({ width }) => width),
    rows: Array.from({ length: body.length + 1 }, (_, at) => rowAt(at)),
  };
}
