import { grouped, quote } from "@regretlab/base";
import { allocateOrders } from "@regretlab/lp";
import { type NumberColumn, settleMarks } from "../columns/number-column.ts";
import { refuse, some, textOf } from "../columns/sheet.ts";
import { readDate } from "../fields/dates.ts";
import type { Clock, Problem } from "../problem.ts";
import { chooseResources, describe } from "./resources.ts";
import { withoutSummaries } from "./summary-rows.ts";
import type { Rows } from "./table-reader.ts";

/** The orders of a table whose rows are all in. `used` gives the resources' places in the header. */
export function finishTable(rows: Rows): { problem: Problem; used: readonly number[] } {
  const { sheet, options, showSetting, rewards, candidates } = rows;
  const day = rows.times?.day ?? -1;
  const header = { ...rows.header, candidates: rows.header.candidates.filter((at) => at !== day) };
  const { names } = header;
  if (rows.count === 0) refuse(sheet, header.row, "the file has no orders");
  const { places: all, warning } = withoutSummaries(rows);
  rewards.check(sheet);
  // A row of totals that is kept would hide an id.
  const telling = all.length > 3 ? all.subarray(0, -1) : all;
  const choice = chooseResources(header, candidates, telling, sheet, options);
  const { resources, leftOut } = choice;
  const columns = resources.map((at) => candidates.get(at) as NumberColumn);
  rows.checkShapes(Math.max(header.reward, header.time, ...resources), all);
  for (const column of columns) {
    column.check(
      sheet,
      `; if the column is no resource, give ${showSetting("ignore", quote(column.name))}`,
    );
  }
  const timed = rows.times ? [rows.times.numbers] : [];
  const assumed = settleMarks([rewards, ...columns, ...timed], sheet, showSetting, options.decimal);
  const { places, times, clock, note } = inTimeOrder(rows, ordersAmong(rows, all));

  const [n, m] = [places.length, columns.length];
  const orders = { ...allocateOrders(n, m), times };
  for (let k = 0; k < n; k++) {
    const from = places[k];
    orders.rewards[k] = rewards.get(from);
    for (let i = 0; i < m; i++) orders.consumption[k * m + i] = columns[i].get(from);
  }

  const resourceNames = columns.map(({ name }) => name);
  const others = describe(new Map([...leftOut].filter(([at]) => at !== day)), names);
  const notes = [
    `${grouped(n)} order${n > 1 ? "s" : ""}; reward: ${rewards.name}; ` +
      `${times ? `time: ${day < 0 ? "" : `${names[day]} and `}${names[header.time]}; ` : ""}resources: ${resourceNames.join(", ")}.`,
    others && `columns left out: ${others}.`,
    ...[...rows.skipped].map(([why, list]) => `rows left out: ${some(list)} (${why}).`),
    ...assumed,
    ...choice.warnings,
    warning,
    note ?? unusedDates(rows),
    times && rows.times?.unusedClock,
  ];
  const problem = {
    orders,
    resources: resourceNames,
    capacity: undefined,
    notes: notes.filter(Boolean).map((line) => `${sheet.name}: ${line}`),
    rows: places.map((k) => rows.numbers.get(k)),
    leftOut: [...leftOut.keys()].map((at) => names[at]).filter(Boolean),
    clock,
  };
  return { problem, used: resources };
}

/** Without the rows that have no reward, unless that counts as 0. */
function ordersAmong(rows: Rows, all: Uint32Array): Uint32Array {
  const { rewards, numbers, options, sheet, showSetting } = rows;
  if (!all.some((k) => Number.isNaN(rewards.get(k)))) return all;
  const places = all.filter((k) => {
    if (!Number.isNaN(rewards.get(k))) return true;
    if (options.emptyReward === "skip") return !rows.skip(numbers.get(k), "no reward");
    if (!options.emptyReward) {
      const cause =
        `the cell is empty; give ${showSetting("emptyReward", "skip")} to leave out such rows, ` +
        `or ${showSetting("emptyReward", "zero")} to count it as 0`;
      refuse(sheet, numbers.get(k), cause, rewards.name);
    }
    rewards.set(k, 0);
    return true;
  });
  return places.length > 0 ? places : refuse(sheet, rows.header.row, "the file has no orders");
}

const DAY_NAME = /(^|[ _.])(date|day|weekday)$/i;

/** A column, other than the times, that holds dates or is named for days. */
function columnOfDays({ header, times }: Rows): string | undefined {
  return header.names.find(
    (name, at) =>
      at !== header.time &&
      header.leftOut.get(at) !== "ignored" &&
      (DAY_NAME.test(name) || times?.dated.has(at)),
  );
}

interface Timed {
  readonly places: Uint32Array;
  readonly times?: Float64Array;
  readonly clock?: Clock;
  readonly note?: string;
}

function inTimeOrder(rows: Rows, places: Uint32Array): Timed {
  const { sheet, showSetting, options, numbers } = rows;
  if (!rows.times) return { places };
  const { times, clock } = rows.times.finish({ places, rows: numbers, sheet, showSetting });
  const early = times.findIndex((time, k) => k > 0 && time < times[k - 1]);
  if (early < 0) return { places, times, clock };
  if (options.unsorted === "keep") {
    return { places, note: "the rows keep their order, so their times are not used." };
  }
  const fail = (cause: string): never =>
    refuse(sheet, numbers.get(places[early]), cause, rows.times?.numbers.name);
  const { names, time, day: chosen } = rows.header;
  const guessed = chosen < 0 ? names[rows.times.day] : undefined;
  const isInOrderAlone = (): boolean =>
    times.every((one, k) => k === 0 || one % 1 >= times[k - 1] % 1);
  if (guessed && !/^(date|day)$/i.test(guessed) && isInOrderAlone()) {
    fail(
      `the times of day are in order, but not with the dates of ${quote(guessed)}; give ` +
        `${showSetting("time", quote(`${guessed},${names[time]}`))} if those go with them, or else ${showSetting("ignore", quote(guessed))}`,
    );
  }
  if (!options.unsorted) {
    fail(
      `the time is before that of row ${numbers.get(places[early - 1])}; ` +
        `give ${showSetting("unsorted", "sort")} to sort the rows by time, or ${showSetting("unsorted", "keep")} to keep their order`,
    );
  }
  const isOfDay = rows.times.isTimeOfDay(places);
  const day = isOfDay ? columnOfDays(rows) : undefined;
  if (day) {
    fail(
      `sorting by the time of day would mix up the days of ${quote(day)}; put date and time ` +
        `in one column, or give ${showSetting("ignore", quote(day))} to sort by this column alone`,
    );
  }
  const order = places.map((_, k) => k).sort((a, b) => times[a] - times[b] || a - b);
  return {
    places: order.map((k) => places[k]),
    times: times.map((_, k) => times[order[k]]),
    clock,
    note:
      isOfDay && clock.kind === "dates"
        ? "warning: the rows were sorted by the time of day alone, as if all were of one day."
        : "the rows were sorted by time; those of the same time keep their order.",
  };
}

function unusedDates({ options, times, candidates, showSetting }: Rows): string {
  if (!options.times || times) return "";
  const dated = [...candidates.values()].find(
    ({ firstText, name }) => name && firstText && readDate(textOf(firstText.cell)),
  );
  return dated
    ? `the rows have no times; ${showSetting("time", quote(dated.name))} would take them from that column.`
    : "";
}
