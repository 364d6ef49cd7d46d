import { Figures, isSum } from "./figures.ts";
import { FILLED } from "./looks.ts";
import { Orders } from "./order-rows.ts";
import { MARGIN, type Outline, outlinesOf, type Total } from "./subtotals.ts";
import type { Values } from "./values.ts";

export interface Table {
  readonly count: number;
  /** The rewards, then the other columns of numbers. */
  readonly columns: readonly Values[];
  readonly looks: Values;
  /** The bits of a look that tell of labels. */
  readonly labels: number;
  /** Each row's number in the sheet. */
  readonly numbers: Values;
}

/** What speaks for a table's having rows that are no orders. Rows are given by their places. */
export interface Finding {
  /** A `likely` one is worth a warning. One in `doubt` cannot be left out, nor kept unasked. */
  readonly verdict: "sure" | "doubt" | "likely";
  readonly weight: number;
  /** The row to name, and what is special about it. */
  readonly at: number;
  readonly cause: string;
  readonly totals: readonly number[];
  readonly footer: readonly number[];
}

/** The evidence that is enough where the totals account for all rows, and where orders follow. */
const [ENOUGH, ENOUGH_IN_PART] = [2, 3];
/** A reward of fewer steps than this, as 3 is of 1 and 500 of 100, is often a sum by chance. */
const FINE = 12;
/** Of a long report, only so many totals are weighed. */
const WEIGHED = 30;

/** Summary rows, told by their arithmetic and their place. `expected` if the user says there are some. */
export function findTotals(table: Table, expected: boolean): Finding | undefined {
  const directions = Figures.of(table.count, table.columns, table.looks);
  const findings = directions.flatMap((figures) => [
    ...Array.from(outlinesOf(figures, firstRows(figures, table)), (outline) =>
      judge(outline, table, expected),
    ),
    judgeEnd(figures, figures === directions[0], expected),
  ]);
  const rank = ({ verdict }: Finding): number => (verdict === "likely" ? 0 : 1);
  // A reading that accounts for every row beats one that is only a little stronger.
  const strength = ({ verdict, weight }: Finding): number =>
    weight + (verdict === "sure" ? 1.5 : 0);
  const [best, ...rivals] = findings
    .filter((finding) => finding !== undefined)
    .sort((a, b) => rank(b) - rank(a) || strength(b) - strength(a));
  if (best?.verdict !== "sure") return best;
  // A total may count the subtotals too, and so make them look like orders.
  const dropped = new Set([...best.totals, ...best.footer]);
  const rival = rivals.find(
    ({ weight, totals }) =>
      weight > ENOUGH_IN_PART && totals.length > 1 && !totals.some((at) => dropped.has(at)),
  );
  return rival ? { ...rival, verdict: "doubt" } : best;
}

/** Where the first group may start: at once, after a break, or after a row that may be a grand total. */
function firstRows(figures: Figures, table: Table): number[] {
  const large = Math.abs(figures.sum(0, 0, figures.count)) / 10;
  const rows = range(0, Math.min(figures.count, MARGIN + 1));
  const grand = rows.find((at) => Math.abs(figures.value(0, at)) >= large) ?? Infinity;
  return rows.filter((at) => at === 0 || at > grand || isBreak(figures, table, at));
}

function judge(outline: Outline, table: Table, expected: boolean): Finding | undefined {
  const { figures, strays } = outline;
  const totals = withoutSurcharges(outline);
  const last = totals.at(-1);
  if (!last) return undefined;
  const hasLongTail = figures.count - last.at - 1 > MARGIN;
  const tail = hasLongTail ? [] : range(last.at + 1, figures.count);
  const lead = strays.filter((at, k) => at === k);
  const inner = strays.slice(lead.length).filter((at) => hasLongTail || at < last.at);
  const others = new Set([...totals.map(({ at }) => at), ...strays, ...tail]);
  const orders = new Orders(figures, others, table.labels);

  // Rows before the first group are a grand total, or are set off from the orders.
  const hasGrand = lead.some((at) => orders.isTotal(at));
  if (lead.length > 0 && !hasGrand && !isBreak(figures, table, lead.length)) return undefined;

  if (lead.length > orders.size) return undefined;

  const isApart = totals.every(({ at }) => orders.isUnlike(at, -1));
  const isLabelled = totals.some(({ at }) => orders.isLabelled(at));
  const isGrand = last.size === orders.size && last.size > 2;
  const isFooter = (at: number): boolean =>
    orders.isSummary(at) ||
    (outline.totals.some((total) => total.at === at) && orders.isIdle(at - 1)) ||
    (isGrand && (isApart ? orders.isUnlike(at) : orders.isExceededBy(at))) ||
    (at < lead.length && orders.isUnlike(at));
  const unexplained = [...inner, ...[...lead, ...tail].filter((at) => !isFooter(at))];
  const isWhole = !hasLongTail && unexplained.length === 0;
  const weight =
    Number(isApart) +
    Number(isLabelled) +
    (hasGrand ? (isWhole ? orders.size - 1 : Number(isLabelled)) : 0) +
    weigh(totals, figures, orders, { isApart, isLabelled, isWhole }) -
    inner.length;
  const [first] = totals;
  const rowOf = (at: number): number => table.numbers.get(figures.place(at));
  const [from, to] = [rowOf(first.from), rowOf(first.at - 1)].sort((a, b) => a - b);
  const cause =
    first.size === figures.count - 1
      ? `it is the ${first.kind} of the other rows`
      : `it is the ${first.kind} of ${from === to ? `row ${from}` : `rows ${from} to ${to}`}`;
  const place = (at: number): number => figures.place(at);
  const found = {
    weight,
    at: place(first.at),
    cause,
    totals: totals.map(({ at }) => place(at)),
    footer: [],
  };

  if (weight < (isWhole ? ENOUGH : ENOUGH_IN_PART)) {
    if (weight < 1 || (!isWhole && first.size === 1)) return undefined;
    return { ...found, verdict: expected && (isWhole || weight >= ENOUGH) ? "doubt" : "likely" };
  }
  if (isWhole) return { ...found, verdict: "sure", footer: [...lead, ...tail].map(place) };
  // Orders may follow the last total, if its look tells it from them.
  const mayGoOn = strays.length === 0 && (hasLongTail ? isApart : orders.isUnlike(last.at));
  if (mayGoOn && tail.every((at) => !orders.isUnlike(at) && !orders.isSummary(at))) {
    return { ...found, verdict: "sure" };
  }
  const odd = rowOf(unexplained[0] ?? last.at + 1);
  return { ...found, verdict: "doubt", cause: `${cause}, but no total accounts for row ${odd}` };
}

/** How strongly the totals' numbers speak against chance. */
function weigh(
  totals: readonly Total[],
  figures: Figures,
  orders: Orders,
  { isApart, isLabelled, isWhole }: Record<"isApart" | "isLabelled" | "isWhole", boolean>,
): number {
  const weighed =
    totals.length > WEIGHED ? [...totals.slice(0, WEIGHED), ...totals.slice(-1)] : totals;
  // Where an order has the same numbers, they are common, and prove nothing.
  const areCommon = weighed.map(
    ({ at, size }) =>
      (size > 1 || !orders.isUnlike(at, FILLED)) && orders.hasTwin(at, size > 1 ? at : at - 1),
  );
  const isClean = isWhole && !areCommon.includes(true) && weighed.every(({ size }) => size > 1);
  const counts = ({ at, size }: Total): boolean => {
    if (isApart || figures.stepsIn(at) >= FINE) return true;
    return (
      (isClean || (isLabelled && size > 2) || (isWhole && size === orders.size)) &&
      orders.isLargest(at)
    );
  };
  let weight = 0;
  for (const [k, total] of weighed.entries()) {
    if (areCommon[k]) weight--;
    else if (total.size === 1)
      weight += isWhole && isLabelled && !areCommon.includes(true) ? 0.5 : 0;
    else if (counts(total)) weight += total.weight;
  }
  return weight;
}

/** A tax after a total, and the gross amount, add up like an order and a grand total. */
function withoutSurcharges({ figures, totals }: Outline): readonly Total[] {
  const at = totals.findIndex((total, k) => {
    const before = totals[k - 1];
    if (!before || figures.count - before.at > MARGIN + 1 || total.at === before.at + 1)
      return false;
    const added = range(before.at + 1, total.at);
    if (added.every((row) => figures.usesNothing(row))) return true;
    const usesSame = figures
      .values(total.at)
      .every((value, c) => c === 0 || value === figures.value(c, before.at));
    return total.from <= before.from && usesSame && !figures.usesNothing(total.at);
  });
  return at < 0 ? totals : totals.slice(0, at);
}

/** A row at one end that no outline explains, though it is the mean of the others or dwarfs them. */
function judgeEnd(figures: Figures, isBottom: boolean, expected: boolean): Finding | undefined {
  const at = figures.count - 1;
  if (at < 3) return undefined;
  const orders = new Orders(figures, new Set([at]), -1);
  const [isLabelled, isUnlike] = [orders.isLabelled(at), orders.isUnlike(at)];
  const found = { weight: 0, at: figures.place(at), totals: [], footer: [] };
  // Each level of subtotals adds the grand total once more.
  const isGrand = (levels: number): boolean =>
    figures
      .values(at)
      .every((value, c) => (c > 0 && value === 0) || isSum(levels * value, figures.sum(c, 0, at)));
  const isRewards = at >= 8 && isSum(figures.value(0, at), figures.sum(0, 0, at));
  const isLarge =
    (isRewards && orders.isLargest(at)) || orders.isExceededBy(at, at < 50 ? 0.9 : 0.3);
  if (isLarge || (at >= 8 && [2, 3, 4].some(isGrand) && orders.isLargest(at))) {
    const weight =
      Number(isLabelled) + Number(isUnlike) + Number(!isLarge || (isBottom && at >= 12));
    if (weight < 1) return undefined;
    const cause = "it is about as large as a total of the other rows";
    return { ...found, cause, verdict: weight >= ENOUGH || expected ? "doubt" : "likely" };
  }
  if (!(isBottom && isLabelled && orders.isMean(at))) return undefined;
  return {
    ...found,
    cause: "it is the mean of the other rows",
    verdict: expected ? "doubt" : "likely",
  };
}

/** The last rows, if an empty row sets them off and none is like an order. `dropped` are no orders. */
export function findFooter(table: Table, dropped: ReadonlySet<number>): Finding | undefined {
  const { count, numbers } = table;
  const isSetOff = (at: number): boolean => at > 1 && numbers.get(at) > numbers.get(at - 1) + 1;
  const starts = range(Math.max(0, count - MARGIN), count).filter(isSetOff);
  if (starts.length === 0) return undefined;
  const [figures] = Figures.of(count, table.columns, table.looks);
  for (const start of starts) {
    const footer = range(start, count).filter((at) => !dropped.has(at));
    if (footer.length === 0) break;
    const orders = new Orders(figures, new Set([...dropped, ...footer]), table.labels);
    // Between orders that are all set off, a mean or an odd label is no sign.
    const isSpaced = isSetOff(start - 1) && isSetOff(start - 2);
    const isSure = footer.every((at) => (isSpaced ? orders.isIdle(at) : orders.isSummary(at)));
    const isOdd = (at: number): boolean =>
      orders.isSummary(at) || orders.isUnlike(at) || orders.isExceededBy(at);
    if (
      !isSure &&
      (isSpaced || orders.size < Math.max(3, footer.length + 1) || !footer.every(isOdd))
    )
      continue;
    const cause = "it is set off from the orders, and is unlike them";
    return {
      verdict: isSure ? "sure" : "doubt",
      weight: 0,
      at: footer[0],
      cause,
      totals: [],
      footer,
    };
  }
  return undefined;
}

function isBreak(figures: Figures, { numbers }: Table, at: number): boolean {
  return Math.abs(numbers.get(figures.place(at)) - numbers.get(figures.place(at - 1))) > 1;
}

const range = (from: number, end: number): number[] =>
  Array.from({ length: end - from }, (_, k) => from + k);
