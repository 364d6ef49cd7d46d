import { quote } from "@regretlab/base";
import type { Times } from "../columns/time-column.ts";
import { parseDate } from "../fields/dates.ts";
import { toText } from "../fields/field.ts";
import type { TableReader } from "./table-reader.ts";

const DAY_NAME = /(^|[ _.])(date|day|weekday)$/i;

/** Checks that the rows are in order of time, and sorts them on request. */
export function orderByTime(
  reader: TableReader,
  kept: Uint32Array,
): Partial<Times> & { kept: Uint32Array; note?: string } {
  const { sheet, header, rowNumbers, times: column } = reader;
  const { options, show } = sheet;
  if (!column) return { kept, note: options.times ? suggestTimeColumn(reader) : undefined };
  const { times, clock } = column.finish(kept, rowNumbers);
  const early = times.findIndex((time, k) => k > 0 && time < times[k - 1]);
  if (early < 0) return { kept, times, clock };
  if (options.unsorted === "keep") {
    return { kept, note: "the rows keep their order, so their times are not used." };
  }
  const row = rowNumbers.get(kept[early]);
  const guessed = header.day < 0 ? header.names[column.day] : undefined;
  const isSortedWithoutDates = times.every((one, k) => k === 0 || one % 1 >= times[k - 1] % 1);
  if (guessed && !/^(date|day)$/i.test(guessed) && isSortedWithoutDates) {
    const both = show("time", quote(`${guessed},${header.names[header.time]}`));
    const advice = `give ${both} if those go with them, or else ${show("ignore", quote(guessed))}`;
    const cause = `the times of day are in order, but not with the dates of ${quote(guessed)}`;
    column.fail(row, `${cause}; ${advice}`);
  }
  if (!options.unsorted) {
    const cause = `the time is before that of row ${rowNumbers.get(kept[early - 1])}`;
    const advice = `give ${show("unsorted", "sort")} to sort the rows by time, or ${show("unsorted", "keep")} to keep their order`;
    column.fail(row, `${cause}; ${advice}`);
  }
  const areTimesOfDay = column.mayBeTimesOfDay(kept);
  const days = header.names.find((name, at) => {
    const isFree = at !== header.time && header.leftOut.get(at) !== "ignored";
    return isFree && (DAY_NAME.test(name) || column.dateColumns.has(at));
  });
  if (areTimesOfDay && days) {
    const advice = `put date and time in one column, or give ${show("ignore", quote(days))} to sort by this column alone`;
    column.fail(
      row,
      `sorting by the time of day would mix up the days of ${quote(days)}; ${advice}`,
    );
  }
  const sorted = kept.map((_, k) => k).sort((a, b) => times[a] - times[b] || a - b);
  const note =
    areTimesOfDay && clock.kind === "dates"
      ? "warning: the rows were sorted by the time of day alone, as if all were of one day."
      : "the rows were sorted by time; those of the same time keep their order.";
  return {
    kept: sorted.map((k) => kept[k]),
    times: times.map((_, k) => times[sorted[k]]),
    clock,
    note,
  };
}

function suggestTimeColumn({ sheet, candidates }: TableReader): string | undefined {
  const dated = [...candidates.values()].find(
    ({ firstText, name }) => name && firstText && parseDate(toText(firstText.field)),
  );
  if (!dated) return undefined;
  return `the rows have no times; ${sheet.show("time", quote(dated.name))} would take them from that column.`;
}
