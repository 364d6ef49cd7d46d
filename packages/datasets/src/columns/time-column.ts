import { InputError, parseNumber, quote } from "@regretlab/base";
import {
  DAY,
  ORDERS,
  type Order,
  readDate,
  SERIAL_ZERO,
  SERIAL_ZERO_1904,
  withoutClock,
} from "../fields/dates.ts";
import type { Clock } from "../problem.ts";
import { Values } from "./float-list.ts";
import type { Header } from "./header.ts";
import { NumberColumn, type Seen, shown } from "./number-column.ts";
import { asFlag, type ShowSetting, type TableOptions } from "./settings.ts";
import { type Cell, dateText, HEAD_ROWS, isBlank, refuse, type Sheet, textOf } from "./sheet.ts";

const ORDER_WORDS = { dmy: "day first", mdy: "month first", ymd: "year first" };
const PLAIN = /^-?\d*(?:[.,]\d*)?$/;
/** Times of day fall on Excel's day 0, and longer durations soon after it. */
const LATEST_DURATION = Date.UTC(1910, 0);

/** Whether a cell is a time of day with no date, a date, or neither. */
function kindOf(cell: Cell | undefined): "clock" | "date" | undefined {
  if (typeof cell === "object") return cell.milliseconds < LATEST_DURATION ? "clock" : "date";
  const text = textOf(cell);
  return readDate(text) && (withoutClock(text) === "" ? "clock" : "date");
}

/** The orders that stay, and how to speak of them. */
export interface Kept {
  /** Their places among the rows that were read. */
  readonly places: Uint32Array;
  readonly rows: Values;
  readonly sheet: Sheet;
  readonly showSetting: ShowSetting;
}

/** Times, as numbers or as dates. What 03/04/2017 means is settled when all are in. */
export class TimeColumn {
  readonly numbers: NumberColumn;
  /** The place of the column of dates that goes with times of day, or -1. */
  day: number;
  /** The places of the other columns that hold dates. */
  readonly dated = new Set<number>();
  /** A note on times of day that stand beside the dates. */
  unusedClock: string | undefined;
  /** Each instant under its first reading, and how far each of ORDERS moves it. */
  private readonly instants = new Values();
  private readonly shifts = ORDERS.map(() => new Values());
  private readonly offsets = new Values();
  private readonly impossible: Partial<Record<Order, Seen>> = {};
  private readonly first: Partial<
    Record<"number" | "date" | "zoned" | "unzoned" | "unsure" | "undotted", Seen>
  > = {};
  private readonly options: TableOptions;
  private readonly header: Header;
  private readonly sheet: Sheet;

  constructor(header: Header, sheet: Sheet, options: TableOptions) {
    this.numbers = new NumberColumn(header.names[header.time]);
    this.day = header.day;
    this.header = header;
    this.sheet = sheet;
    this.options = options;
  }

  addRow(k: number, cells: readonly Cell[], row: number): void {
    if (this.day < 0 && k < HEAD_ROWS) this.findPartner(cells, row);
    const cell = cells[this.header.time] ?? "";
    if (this.day < 0 || isBlank(cell) || isBlank(cells[this.day])) {
      this.add(k, cell, row);
      return;
    }
    const date = withoutClock(textOf(cells[this.day]));
    if (typeof cell === "object" && cell.milliseconds < LATEST_DURATION) {
      const zero = cell.milliseconds < SERIAL_ZERO_1904 ? SERIAL_ZERO : SERIAL_ZERO_1904;
      this.add(k, `${date} 0:00`, row);
      this.instants.set(k, this.instants.get(k) + cell.milliseconds - zero);
    } else this.add(k, `${date} ${textOf(cell).replace(/^\d\d?$/, "$&:00")}`, row);
  }

  /** Times of day take their dates from the one column that has dates. */
  private findPartner(cells: readonly Cell[], row: number): void {
    const { names, time, reward, named, leftOut } = this.header;
    const { showSetting = asFlag } = this.options;
    const own = kindOf(cells[time]);
    const having = (kind: string): number[] =>
      [...names.keys()].filter(
        (at) =>
          at !== reward &&
          !named.has(at) &&
          leftOut.get(at) !== "ignored" &&
          kindOf(cells[at]) === kind,
      );
    const both = (date: number, clock: number): string =>
      showSetting("time", quote(`${names[date]},${names[clock]}`));
    if (own === "date" && withoutClock(textOf(cells[time])) === textOf(cells[time])) {
      const [clock] = having("clock");
      if (clock !== undefined) {
        this.unusedClock ??= `${quote(names[clock])} is not used; ${both(time, clock)} would take the times of day from it.`;
      }
    }
    const withDates = having("date");
    for (const at of withDates) this.dated.add(at);
    const dates = own === "clock" ? withDates : [];
    if (dates.length > 1) {
      const cause =
        `it has only times of day, and ${dates.map((at) => quote(names[at])).join(" and ")} have dates; ` +
        `say which goes with it, as in ${both(dates[0], time)}, or ${showSetting("ignore", "NAMES")} if none does`;
      refuse(this.sheet, row, cause, names[time]);
    }
    this.day = dates[0] ?? -1;
  }

  /** Whether the times that `finish` gave may be times of day: clock times, hours, 1430 or 143000. */
  isTimeOfDay(places: Uint32Array): boolean {
    return places.every((k) => {
      const instant = this.instants.get(k);
      if (!Number.isNaN(instant)) return instant < LATEST_DURATION;
      const value = this.numbers.get(k);
      return value <= 24 || (value <= 240_000 && value % 100 < 60);
    });
  }

  private add(k: number, cell: Cell, row: number): void {
    const { first } = this;
    if (typeof cell === "object") {
      first.date ??= { row, cell };
      first.unzoned ??= { row, cell };
      this.instants.set(k, cell.milliseconds);
    } else if (isBlank(cell)) this.numbers.set(k, Number.NaN);
    else if (typeof cell === "number" || PLAIN.test(cell) || !this.addDate(k, cell, row)) {
      if (this.numbers.add(k, cell, row)) first.number ??= { row, cell };
      else this.numbers.set(k, Number.NaN);
      this.instants.set(k, Number.NaN);
    }
  }

  private addDate(k: number, cell: string, row: number): boolean {
    const written = readDate(/^[!-~][ -~]*[!-~]$/.test(cell) ? cell : textOf(cell));
    if (!written) return false;
    const { readings, offset, isDotted } = written;
    const { first } = this;
    const seen = { row, cell };
    const usual = readings.find((reading) => !Number.isNaN(reading)) as number;
    this.instants.set(k, usual - (offset ?? 0));
    if (offset) this.offsets.set(k, offset);
    first.date ??= seen;
    if (offset === undefined) first.unzoned ??= seen;
    else first.zoned ??= seen;
    for (let at = 0; at < ORDERS.length; at++) {
      if (Number.isNaN(readings[at])) this.impossible[ORDERS[at]] ??= seen;
      else if (readings[at] !== usual) {
        this.shifts[at].set(k, readings[at] - usual);
        first.unsure ??= seen;
        if (!isDotted) first.undotted ??= seen;
      }
    }
    return true;
  }

  /** The kept orders' times: numbers as they stand, or days from the origin. */
  finish(kept: Kept): { times: Float64Array; clock: Clock } {
    const { numbers, first, options } = this;
    const { places, rows, sheet, showSetting } = kept;
    const fail = (row: number, cause: string): never => refuse(sheet, row, cause, numbers.name);
    const without = `${showSetting("ignore", quote(numbers.name))} does without times`;
    if (numbers.firstText) numbers.check(sheet, ` or a date; ${without}`);
    const empty = places.find((k) => Number.isNaN(numbers.get(k)));
    if (empty !== undefined) fail(rows.get(empty), `the cell is empty; fill it in, or ${without}`);
    if (first.zoned && first.unzoned) {
      const { zoned, unzoned } = first;
      fail(
        unzoned.row,
        `${shown(unzoned)} has no time zone, but ${shown(zoned)} in row ${zoned.row} has`,
      );
    }
    if (first.number && !this.numbersAsDates(places)) {
      if (!first.date) return this.plainTimes(kept);
      fail(
        first.number.row,
        `${shown(first.number)} is a number among dates; give ${showSetting("dates", "serial")} if it is Excel's number for a day`,
      );
    }
    const order = this.order(kept, fail);
    const times = this.under(order, places);
    const earliest = times.reduce((best, time, k) => (time < times[best] ? k : best), 0);
    const offset = this.offsets.get(places[earliest]);
    const midnight = Math.floor((times[earliest] + offset) / DAY) * DAY;
    const isDayless = midnight === SERIAL_ZERO;
    if (isDayless && times.some((time) => time > LATEST_DURATION)) {
      const clock = quote(originText(times[earliest] + offset));
      fail(rows.get(places[earliest]), `${clock} has no date, but other rows have`);
    }
    const origin = options.origin ? originOf(options.origin, offset) : midnight - offset;
    for (let k = 0; k < times.length; k++) times[k] = (times[k] - origin) / DAY;
    const dateOrder =
      first.unsure || Object.keys(this.impossible).length > 0 ? ORDER_WORDS[order] : undefined;
    return { times, clock: { kind: "dates", origin: originText(origin + offset), dateOrder } };
  }

  /** Excel's day numbers on request, and dates such as 20170403. */
  private numbersAsDates(places: Uint32Array): boolean {
    const isSerial = this.options.dates === "serial";
    for (const k of places) {
      if (!Number.isNaN(this.instants.get(k))) continue;
      const value = this.numbers.get(k);
      let instant: number | undefined;
      if (isSerial && value >= 0 && value < 3e6) instant = SERIAL_ZERO + Math.round(value * DAY);
      else if (value > 19_700_000 && value < 21_000_000)
        instant = readDate(`${value}`)?.readings[0];
      if (instant === undefined) return false;
      this.instants.set(k, instant);
    }
    return true;
  }

  private plainTimes({ places, showSetting }: Kept): { times: Float64Array; clock: Clock } {
    const given = this.options.origin;
    const origin = given === undefined ? 0 : parseNumber(given);
    if (Number.isNaN(origin)) {
      throw new InputError(
        `the origin ${quote(given ?? "")} is no number, but the times are; give ${showSetting("dates", "serial")} if they are Excel's numbers for days`,
      );
    }
    const times = new Float64Array(places.length).map(
      (_, k) => this.numbers.get(places[k]) - origin,
    );
    return { times, clock: { kind: "numbers", origin: given } };
  }

  private under(order: Order, places: Uint32Array): Float64Array {
    const shifts = this.shifts[ORDERS.indexOf(order)];
    return new Float64Array(places.length).map(
      (_, k) => this.instants.get(places[k]) + shifts.get(places[k]),
    );
  }

  private order({ places, showSetting }: Kept, fail: (row: number, cause: string) => never): Order {
    const { impossible, first } = this;
    const given = ORDERS.find((order) => order === this.options.dates);
    if (given) {
      const wrong = impossible[given];
      return wrong
        ? fail(wrong.row, `${shown(wrong)} is no date under ${showSetting("dates", given)}`)
        : given;
    }
    let possible = ORDERS.filter((order) => !impossible[order]);
    if (possible.length === 0) {
      const [one, other] = [impossible.dmy, impossible.mdy] as Seen[];
      const [a, b] = one.row < other.row ? [one, other] : [other, one];
      fail(
        b.row,
        `${shown(b)} has day and month in another order than ${shown(a)} in row ${a.row}`,
      );
    }
    if (!first.unsure) return possible[0];
    const times = new Map(possible.map((order) => [order, this.under(order, places)]));
    const span = (order: Order): number => {
      const all = times.get(order) as Float64Array;
      return all.reduce((a, b) => Math.max(a, b)) - all.reduce((a, b) => Math.min(a, b));
    };
    // 17/04/25 is seldom year first: that counts only if the log is shorter for it.
    if (possible.length > 1 && possible.includes("ymd") && span("ymd") >= span(possible[0])) {
      possible = possible.slice(0, -1);
    }
    if (!first.undotted && possible.includes("dmy")) possible = possible.filter((o) => o !== "mdy");
    const [best] = possible;
    const usual = times.get(best) as Float64Array;
    if (possible.every((order) => times.get(order)?.every((time, k) => time === usual[k])))
      return best;
    const choices = possible.map(
      (order) => `${showSetting("dates", order)} for the ${ORDER_WORDS[order]}`,
    );
    return fail(
      first.unsure.row,
      `${shown(first.unsure)} is ambiguous; give ${choices.join(", or ")}`,
    );
  }
}

function originText(instant: number): string {
  if (instant === SERIAL_ZERO) return "midnight";
  return dateText(instant).replace(/^1899-12-30T(.*?)(:00)?$/, "$1");
}

/** An origin with no zone is on the clock of the log's first order. */
function originOf(text: string, offset: number): number {
  const written = readDate(text.trim());
  const [reading, ...others] = new Set(written?.readings.filter((one) => !Number.isNaN(one)));
  if (!written || others.length > 0) {
    throw new InputError(`the origin ${quote(text)} is no clear date; write it as 2017-08-01`);
  }
  return reading - (written.offset ?? offset);
}
