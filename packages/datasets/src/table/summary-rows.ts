import { guessSeparators } from "../columns/number-column.ts";
import { refuse } from "../columns/sheet.ts";
import { type Hypothesis, proposeHypotheses } from "../totals/hypotheses.ts";
import { ONLY_REWARD, TOTAL_LABEL } from "../totals/row-features.ts";
import {
  endsInSubtotal,
  findGrandTotals,
  findOutliers,
  findUnusualEnd,
  isBreakdown,
} from "../totals/suspects.ts";
import type { TableReader } from "./table-reader.ts";

/**
 * Gives the indices of the orders, and a warning if one of them may still be a total. A row is left
 * out only for its sums or its position, and only on request. An uncertain row is an error.
 */
export function dropSummaryRows(reader: TableReader): { kept: Uint32Array; warning?: string } {
  const { count, sheet, rowNumbers, rewards, features } = reader;
  const all = new Uint32Array(count).map((_, k) => k);
  if (sheet.options.totals === "keep") return { kept: all };
  // The resources are chosen later from the orders alone, so here every numeric column counts.
  const numeric = [...reader.candidates.values()].filter((one) => one.numberCount && !one.isText);
  const table = { rows: all, features, columns: guessSeparators([rewards, ...numeric], sheet) };

  const keep = `${sheet.show("totals", "keep")} if it is an order`;
  const refuseRow = (k: number | undefined, cause: string, what = "a row of totals"): void => {
    if (k === undefined) return;
    // A reward that is not a number is the likelier cause.
    rewards.check(sheet);
    const advice = `delete the rows that are no orders, or give ${keep}`;
    refuse(sheet, rowNumbers.get(k), `${cause}, so it may be ${what}; ${advice}`, rewards.name);
  };
  const drop = (indices: readonly number[], reason: string): void => {
    if (indices.length === 0) return;
    const dropped = new Set(indices);
    for (const k of indices.toSorted((a, b) => a - b)) reader.skip(rowNumbers.get(k), reason);
    reader.forget(dropped);
    table.rows = table.rows.filter((k) => !dropped.has(k));
  };
  const describeSum = ({ first: [, ...ends] }: Hypothesis): string => {
    const [from, to] = ends.map((k) => rowNumbers.get(k)).sort((a, b) => a - b);
    if (Math.abs(ends[0] - ends[1]) === count - 2) return "it is the sum of the other rows";
    return `it is the sum of ${from === to ? `row ${from}` : `rows ${from} to ${to}`}`;
  };

  const hypotheses = proposeHypotheses(table);
  const convincing = hypotheses.filter(({ isConvincing }) => isConvincing);
  const best = convincing.find(({ unexplained }) => unexplained === undefined);
  const explained = new Set(best && [...best.totals, ...best.footer]);
  for (const hypothesis of convincing) {
    const { unexplained, significant, first } = hypothesis;
    if (!best && unexplained !== undefined) {
      const gap = `no total accounts for row ${rowNumbers.get(unexplained)}`;
      refuseRow(first[0], `${describeSum(hypothesis)}, but ${gap}`);
    }
    const disputed = significant.find((k) => !explained.has(k));
    if (significant.length > 1) refuseRow(disputed, "it sums up the rows beside it");
  }
  if (best) {
    reader.requireSkip(rowNumbers.get(best.first[0]), describeSum(best));
    drop(best.totals, "totals");
    drop(best.footer, "a footer");
  }

  const [from, to] = best?.span.toSorted((a, b) => a - b) ?? [0, -1];
  const isUnconfirmed = (k: number): boolean => k < from || k > to;
  const end = findUnusualEnd(table).filter(isUnconfirmed);
  if (end.length > 0 && isBreakdown(table, end.length)) {
    reader.requireSkip(rowNumbers.get(end[0]), "the rows from here on add up to the others");
    drop(end, "totals");
  } else if (end.length > 0 && rowNumbers.get(end[0]) > rowNumbers.get(end[0] - 1) + 1) {
    const cause = "it is set off from the orders, and is unlike them";
    if (!end.every((k) => features.has(k, ONLY_REWARD))) refuseRow(end[0], cause, "a footer");
    const hasReward = end.some((k) => rewards.get(k));
    if (hasReward) reader.requireSkip(rowNumbers.get(end[0]), cause, "a footer");
    drop(end, "a footer");
  }

  const labelled = table.rows.filter((k) => features.has(k, TOTAL_LABEL));
  const outliers = findOutliers(table, new Set([...findUnusualEnd(table), ...labelled]));
  const large = [...outliers, ...findGrandTotals(table)].find(isUnconfirmed);
  refuseRow(large, "it is about as large as a total of other rows");
  const [firstWords, lastWords] = features.words;
  const oneWord = labelled.find((k) => isUnconfirmed(k) && firstWords.get(k) === lastWords.get(k));
  refuseRow(oneWord, "its label is a word for totals, but it is no sum");
  const last = table.rows[table.rows.length - 1];
  if (isUnconfirmed(last) && endsInSubtotal(table)) {
    refuseRow(last, "it sums up the rows since one like it");
  }

  const weak = hypotheses.find(({ isPlausible, first }) => isPlausible && isUnconfirmed(first[0]));
  if (!weak || explained.has(weak.first[0])) return { kept: table.rows };
  const warning = `warning: row ${rowNumbers.get(weak.first[0])} counts as an order, but ${describeSum(weak)}; delete it, or give ${keep}.`;
  return { kept: table.rows, warning };
}
