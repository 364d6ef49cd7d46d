import { labelBits } from "./looks.ts";
import { guessMarks } from "./number-column.ts";
import type { Rows } from "./rows.ts";
import { refuse } from "./sheet.ts";
import { type Finding, findFooter, findTotals, type Table } from "./totals.ts";

/** The places of the rows that are no totals and no footer, and a warning if one may yet be. */
export function withoutSummaries(rows: Rows): { places: Uint32Array; warning?: string } {
  const { count, options, sheet, spell, numbers, rewards } = rows;
  const all = new Uint32Array(count);
  for (let k = 0; k < count; k++) all[k] = k;
  if (options.totals === "keep") return { places: all };
  const table = tableOf(rows);
  const dropped = new Set<number>();
  const drop = (places: readonly number[], reason: string): void => {
    for (const k of places.toSorted((a, b) => a - b)) {
      dropped.add(k);
      rows.skip(numbers.get(k), reason);
    }
  };
  const keep = `${spell("totals", "keep")} if it is an order`;
  const obey = ({ verdict, at, cause, totals, footer }: Finding, what: string): void => {
    if (verdict === "doubt") {
      // A cell that is no number is the likelier cause.
      rewards.check(sheet);
      const advice = `delete the rows that are no orders, or give ${keep}`;
      refuse(sheet, numbers.get(at), `${cause}, so it may be ${what}; ${advice}`, rewards.name);
    }
    const hasNumbers = (k: number): boolean => table.columns.some((column) => column.get(k));
    if ([...totals, ...footer].some(hasNumbers)) rows.checkSkipped(numbers.get(at), cause, what);
    drop(totals, "totals");
    drop(footer, "a footer");
  };

  const totals = findTotals(table, options.totals === "skip");
  if (totals && totals.verdict !== "likely") obey(totals, "a row of totals");
  const footer = findFooter(table, dropped);
  if (footer) obey(footer, "a footer");
  rows.forget(dropped);
  const places = without(all, dropped);
  if (totals?.verdict !== "likely" || dropped.has(totals.at)) return { places };
  const warning = `warning: row ${numbers.get(totals.at)} counts as an order, but ${totals.cause}; delete it, or give ${keep}.`;
  return { places, warning };
}

/** In place, and faster than `filter` on a million rows. */
function without(all: Uint32Array, dropped: ReadonlySet<number>): Uint32Array {
  for (const k of dropped) all[k] = all.length;
  let count = 0;
  for (let k = 0; k < all.length; k++) if (all[k] === k) all[count++] = k;
  return all.subarray(0, count);
}

/** Which columns are resources is told from the orders, so here every column of numbers counts. */
function tableOf({
  count,
  looks,
  numbers,
  rewards,
  candidates,
  header,
  options,
  sheet,
}: Rows): Table {
  const numeric = [...candidates].filter(([, column]) => column.numbers > 0 && !column.isText);
  const columns = [rewards, ...numeric.map(([, column]) => column)];
  const labels = labelBits([header.reward, ...numeric.map(([at]) => at)]);
  return { count, looks, numbers, labels, columns: guessMarks(columns, sheet, options.decimal) };
}
