// The ways to read a table as orders with totals, and how far each can be believed.
import { IS_IDLE, type RowMarks, SAYS_TOTAL, unlike } from "./row-features.ts";
import { findTotals, firstSums, type Sequence, sumOver, sumsUp, type Total } from "./sums.ts";

/** The most rows of a footer. */
export const FOOTER_ROWS = 12;
const MOST_SEEDS = 4;

export interface Table extends Sequence {
  readonly marks: RowMarks;
}

export interface Reading {
  /** Rows by their places in the table. */
  readonly totals: readonly number[];
  readonly footer: readonly number[];
  /** The totals that no order would hit by chance. */
  readonly telling: readonly number[];
  /** The first total, and the first and the last row that it sums. */
  readonly first: readonly [total: number, from: number, to: number];
  /** The orders that a total confirms lie between these rows. */
  readonly span: readonly [number, number];
  /** The first row that it cannot account for. */
  readonly odd: number | undefined;
  readonly isConvincing: boolean;
  /** If it does not convince, its first total is still worth a warning. */
  readonly isPlausible: boolean;
}

/** What the totals have in common: a word for totals, a kind of cell, any word, or only their sums. */
type Sign = "total" | "kind" | "word" | "none";

/** Which rows may be totals, and the fewest orders that one may have. */
type Guess = [sign: Sign, mayBeTotal: (row: number) => boolean, least?: number];

/** Those with the clearest sign come first. */
export function readingsOf(table: Table): Reading[] {
  const found = [table.rows, table.rows.toReversed()].flatMap((rows, isUpwards) =>
    // A grand total may stand at the other end from the subtotals.
    [0, 1].flatMap((lead) => {
      const part = { ...table, rows: rows.subarray(lead) };
      return [...guessesIn(part)].flatMap((guess) => {
        const reading = read(part, guess, !isUpwards, rows.subarray(0, lead));
        return reading
          ? { reading, rank: ["total", "kind", "word", "none"].indexOf(guess[0]) }
          : [];
      });
    }),
  );
  return found.sort((a, b) => a.rank - b.rank).map(({ reading }) => reading);
}

/** The first total is the sum of all rows before it, and whatever sets it apart may mark the others. */
function* guessesIn(table: Table): Generator<Guess> {
  const { bits, words } = table.marks;
  const seeds = firstSums(table);
  const all = marksOf(table, table.rows);
  if (all & SAYS_TOTAL) yield ["total", (row) => (bits.get(row) & SAYS_TOTAL) !== 0];
  // Two equal orders in a row look like an order and its total.
  for (const least of seeds.length > 0 ? [2, 1] : []) yield ["none", () => true, least];
  for (const at of new Set([...seeds.slice(0, MOST_SEEDS), ...seeds.slice(-1)])) {
    const [seed, before] = [table.rows[at], table.rows.subarray(0, at)];
    yield ["none", (row) => row === seed];
    const own = unlike(bits.get(seed), marksOf(table, before)) & ~SAYS_TOTAL;
    if (own) yield ["kind", (row) => (bits.get(row) & own) !== 0];
    for (const hashes of words) {
      const word = hashes.get(seed);
      if (word) yield ["word", (row) => hashes.get(row) === word];
    }
  }
}

export function marksOf({ marks }: Table, rows: Uint32Array): number {
  let all = 0;
  for (const row of rows) all |= marks.bits.get(row);
  return all;
}

function read(
  table: Table,
  [sign, mayBeTotal, least]: Guess,
  mayHaveFooter: boolean,
  lead: Uint32Array,
): Reading | undefined {
  const { rows, columns, marks } = table;
  const isMarked = sign === "total" || sign === "kind";
  const totals = findTotals(table, mayBeTotal, { takesMeans: sign === "total", least });
  const [first, last] = [totals[0], totals.at(-1)];
  if (!last) return undefined;
  const places = new Set(totals.map(({ at }) => at));
  const orders = rows.subarray(0, last.at).filter((_, at) => !places.has(at));
  if (!lead.every((row) => orders.length > 1 && sumsUp(columns, row, orders))) return undefined;

  const telling = totals.filter(({ isTelling }) => isTelling);
  const [ofOrders, sum] = [marksOf(table, orders), sumOver(columns[0], orders)];
  const isUnlike = (row: number): boolean =>
    unlike(marks.bits.get(row), ofOrders & ~SAYS_TOTAL) !== 0;
  // After a total that is believed come the grand total, the mean, a tax and the gross amount.
  const isBelieved = isMarked || telling.length > 0 || (sign === "word" && totals.length > 1);
  const isGrand = (row: number): boolean => isBelieved && sumsUp(columns, row, orders);
  const isSummary = (row: number): boolean =>
    isGrand(row) ||
    (mayHaveFooter && orders.length > 1 && (isUnlike(row) || (isBelieved && isDerived(row))));
  const isDerived = (row: number): boolean =>
    columns[0].get(row) > sum && (marks.bits.get(rows[last.at + 1]) & IS_IDLE) !== 0;
  const tail = rows.subarray(last.at + 1);
  const isFooter = tail.length <= FOOTER_ROWS && tail.every(isSummary);
  // The last orders may lack a total, if the totals can be told from them.
  const goesOn =
    (sign === "kind" || (sign === "total" && totals.length > 1)) &&
    !tail.some((row) => mayBeTotal(row) || isUnlike(row));
  const odd = isFooter || goesOn ? undefined : (tail.find(mayBeTotal) ?? tail[0]);

  const hasStrays = sign !== "none" && orders.some(mayBeTotal);
  const largest = totals.reduce((most, { size }) => Math.max(most, size), 0);
  const groups = totals.filter(({ size }) => size > 1).length;
  const isWhole = odd === undefined && !hasStrays && largest > 1;
  const hasLabel = marks.words[0].get(rows[last.at]) !== 0;
  const isConvincing = {
    total: largest > 1 || odd === undefined,
    kind: isWhole || (telling.length > 0 && !hasStrays),
    word: isWhole && totals.length > 1,
    none: isWhole && (telling.length > 0 || totals.length === 1) && (largest > 2 || hasLabel),
  }[sign];
  const rowOf = ({ at }: Total): number => rows[at];
  const after = isFooter ? [...tail] : [];
  return {
    totals: [...lead, ...totals.map(rowOf), ...after.filter(isGrand)],
    footer: after.filter((row) => !isGrand(row)),
    telling: telling.map(rowOf),
    first: [rowOf(first), rows[first.from], rows[first.at - 1]],
    span: [rows[0], rowOf(last)],
    odd,
    isConvincing: isConvincing || telling.length > 1,
    isPlausible: groups > 3 || first.isTelling || (first.isMixed && hasLabel),
  };
}
