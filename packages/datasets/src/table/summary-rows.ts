import { guessMarks } from "../columns/number-column.ts";
import { refuse } from "../columns/sheet.ts";
import {
  FOOTER_ROWS,
  marksOf,
  type Reading,
  readingsOf,
  type Table,
} from "../totals/hypotheses.ts";
import { IS_IDLE, SAYS_TOTAL, unlike } from "../totals/row-features.ts";
import { hasMixedRates, isNear, sumOver, sumsUp } from "../totals/sums.ts";
import type { Rows } from "./table-reader.ts";

const TOTALS = "a row of totals";

/**
 * The places of the orders, and a warning if one of them may yet be a total. A row is left out only
 * for its sums or its place, and only on request. Any doubt is a refusal.
 */
export function withoutSummaries(rows: Rows): { places: Uint32Array; warning?: string } {
  const { count, options, sheet, showSetting, numbers, rewards } = rows;
  const all = new Uint32Array(count);
  for (let k = 0; k < count; k++) all[k] = k;
  if (options.totals === "keep") return { places: all };
  let table = tableOf(rows, all);
  const keep = `${showSetting("totals", "keep")} if it is an order`;
  const doubt = (at: number, cause: string, what = TOTALS): never => {
    // A cell that is no number is the likelier cause.
    rewards.check(sheet);
    const advice = `delete the rows that are no orders, or give ${keep}`;
    return refuse(
      sheet,
      numbers.get(at),
      `${cause}, so it may be ${what}; ${advice}`,
      rewards.name,
    );
  };
  const drop = (places: readonly number[], reason: string): void => {
    if (places.length === 0) return;
    const dropped = new Set(places);
    for (const k of places.toSorted((a, b) => a - b)) rows.skip(numbers.get(k), reason);
    rows.forget(dropped);
    table = { ...table, rows: table.rows.filter((k) => !dropped.has(k)) };
  };
  const causeOf = ({ first: [, ...ends] }: Reading): string => {
    const [from, to] = ends.map((k) => numbers.get(k)).sort((a, b) => a - b);
    if (Math.abs(ends[0] - ends[1]) === count - 2) return "it is the sum of the other rows";
    return `it is the sum of ${from === to ? `row ${from}` : `rows ${from} to ${to}`}`;
  };

  const readings = readingsOf(table);
  const believed = readings.filter(({ isConvincing }) => isConvincing);
  const best = believed.find(({ odd }) => odd === undefined);
  const explained = new Set(best && [...best.totals, ...best.footer]);
  for (const reading of believed) {
    const { odd, telling, first } = reading;
    if (!best && odd !== undefined)
      doubt(first[0], `${causeOf(reading)}, but no total accounts for row ${numbers.get(odd)}`);
    const disputed = telling.length > 1 ? telling.find((k) => !explained.has(k)) : undefined;
    if (disputed !== undefined) doubt(disputed, "it sums up the rows beside it");
  }
  if (best) {
    rows.checkSkipped(numbers.get(best.first[0]), causeOf(best), TOTALS);
    drop(best.totals, "totals");
    drop(best.footer, "a footer");
  }

  const [from, to] = best?.span.toSorted((a, b) => a - b) ?? [0, 0];
  const isOpen = (k: number): boolean => !(best && from <= k && k <= to);
  const end = oddEnd(table).filter(isOpen);
  if (end.length > 0 && isBreakdown(table, end)) {
    rows.checkSkipped(numbers.get(end[0]), "the rows from here on add up to the others", TOTALS);
    drop(end, "totals");
  } else if (end.length > 0 && numbers.get(end[0]) > numbers.get(end[0] - 1) + 1) {
    const cause = "it is set off from the orders, and is unlike them";
    if (!end.every((k) => table.marks.bits.get(k) & IS_IDLE)) doubt(end[0], cause, "a footer");
    if (end.some((k) => rewards.get(k))) rows.checkSkipped(numbers.get(end[0]), cause, "a footer");
    drop(end, "a footer");
  }

  const named = table.rows.filter((k) => table.marks.bits.get(k) & SAYS_TOTAL);
  const suspects = [...new Set([...oddEnd(table), ...named])];
  const bulky = tooLarge(table, suspects).find(isOpen) ?? grandTotals(table).find(isOpen);
  if (bulky !== undefined) doubt(bulky, "it is about as large as a total of other rows");

  const [firstWords, lastWords] = table.marks.words;
  const bare = named.find((k) => isOpen(k) && firstWords.get(k) === lastWords.get(k));
  if (bare !== undefined) doubt(bare, "its label is a word for totals, but it is no sum");
  const last = table.rows[table.rows.length - 1];
  if (isOpen(last) && endsInSubtotal(table)) doubt(last, "it sums up the rows since one like it");

  const weak = readings.find(({ isPlausible, first }) => isPlausible && isOpen(first[0]));
  if (!weak || explained.has(weak.first[0])) return { places: table.rows };
  const warning = `warning: row ${numbers.get(weak.first[0])} counts as an order, but ${causeOf(weak)}; delete it, or give ${keep}.`;
  return { places: table.rows, warning };
}

/** Which columns are resources is told from the orders, so here every column of numbers counts. */
function tableOf({ marks, rewards, candidates, options, sheet }: Rows, rows: Uint32Array): Table {
  const numeric = [...candidates.values()].filter(({ numbers, isText }) => numbers > 0 && !isText);
  return { rows, marks, columns: guessMarks([rewards, ...numeric], sheet, options.decimal) };
}

/** The longest run of last rows that are all unlike the rows above. It is at most half the table. */
function oddEnd(table: Table): number[] {
  const { rows, marks } = table;
  let at = Math.max(2, rows.length - FOOTER_ROWS, Math.ceil(rows.length / 2));
  for (let before = marksOf(table, rows.subarray(0, at)); at < rows.length; at++) {
    const end = [...rows.subarray(at)];
    if (end.every((k) => unlike(marks.bits.get(k), before & ~SAYS_TOTAL))) return end;
    before |= marks.bits.get(rows[at]);
  }
  return [];
}

/** Totals by channel, say, with or without a grand total. */
function isBreakdown({ rows, columns: [rewards] }: Table, end: readonly number[]): boolean {
  const [sum, own] = [rows.subarray(0, -end.length), rows.subarray(-end.length)].map((part) =>
    sumOver(rewards, part),
  );
  return end.length > 1 && [1, 2].some((times) => isNear(own, times * sum));
}

/** Those of the suspects that earn more than any other row, and by far or with further evidence. */
function tooLarge({ rows, columns, marks }: Table, suspects: readonly number[]): number[] {
  if (suspects.length === 0 || suspects.length === rows.length) return [];
  const apart = new Set(suspects);
  const others = rows.filter((k) => !apart.has(k));
  const [reward, ...uses] = columns.map((column) =>
    others.reduce((most, k) => Math.max(most, column.get(k) || 0), 0),
  );
  const usesMore = (k: number): boolean => uses.some((most, c) => columns[c + 1].get(k) > most);
  return suspects.filter((k) => {
    const own = columns[0].get(k);
    const bits = marks.bits.get(k);
    const isOdd = bits & IS_IDLE || (bits & SAYS_TOTAL && k === rows[rows.length - 1]);
    return own > 2 * reward || (own > reward && (isOdd || usesMore(k)));
  });
}

/**
 * The first or the last row, if it has the largest reward and the sums of a grand total. With
 * subtotals, the other rows add up to it once more for each level.
 */
function grandTotals({ rows, columns: [rewards, ...others] }: Table): number[] {
  if (rows.length < 4) return [];
  const sum = sumOver(rewards, rows);
  return [rows[rows.length - 1], rows[0]].filter((k) => {
    const reward = rewards.get(k);
    if (
      !(5 * reward >= sum - reward) ||
      rows.some((one) => one !== k && rewards.get(one) >= reward)
    )
      return false;
    const isSum = (column: typeof rewards, times: number): boolean =>
      isNear((times + 1) * column.get(k), sumOver(column, rows));
    const isOfUse = (times: number): boolean => others.some((column) => isSum(column, times));
    if (isSum(rewards, 1) && rows.length > 8) return true;
    if (2 * reward > sum && isOfUse(1) && rows.length > 4) return true;
    return [2, 3, 4].some(
      (times) =>
        rows.length > 4 * times - 2 && isSum(rewards, times) && isOfUse(times) && reward > 0,
    );
  });
}

/** Where an earlier subtotal does not add up, the last one still may. */
function endsInSubtotal({ rows, columns, marks }: Table): boolean {
  if (rows.length < 5) return false;
  const [before, last] = rows.subarray(-2);
  const own = unlike(marks.bits.get(last), marks.bits.get(before));
  const isAlike = (k: number): boolean =>
    (marks.bits.get(k) & own) !== 0 ||
    marks.words.some((hashes) => hashes.get(k) && hashes.get(k) === hashes.get(last));
  const at = rows.subarray(0, -1).findLastIndex(isAlike);
  const orders = rows.subarray(at + 1, -1);
  return at > 0 && hasMixedRates(columns, orders) && sumsUp(columns, last, orders);
}
