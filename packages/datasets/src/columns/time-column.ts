import { InputError, parseNumber, quote } from "@regretlab/base";
import {
  DATE_ORDERS,
  DAY,
  type DateOrder,
  EXCEL_EPOCH,
  EXCEL_EPOCH_1904,
  parseDate,
  stripTimeOfDay,
} from "../fields/dates.ts";
import { type Field, isBlank, toIsoDate, toText } from "../fields/field.ts";
import type { TimeScale } from "../problem.ts";
import { FloatList } from "./float-list.ts";
import { HEAD_ROWS, type Header } from "./header.ts";
import { NumberColumn } from "./number-column.ts";
import { byRow, type Example, quoteField, refuse, refusePair, type Sheet } from "./sheet.ts";

const ORDER_NAMES = { dmy: "day first", mdy: "month first", ymd: "year first" };
const PLAIN_NUMBER = /^-?\d*(?:[.,]\d*)?$/;
/** Times of day fall on Excel's day 0, and longer durations soon after it. */
const LATEST_DURATION = Date.UTC(1910, 0);

type Trait = "number" | "date" | "zoned" | "unzoned" | "ambiguous" | "undotted";

export interface Times {
  readonly times: Float64Array;
  readonly clock: TimeScale;
}

/** A column of numbers or dates. The meaning of 03/04/2017 is decided once all rows are in. */
export class TimeColumn {
  readonly numbers: NumberColumn;
  /** The column of dates that goes with the times of day, or -1. */
  day: number;
  /** The columns that hold dates. */
  readonly dateColumns = new Set<number>();
  /** A note, if this column has dates and another has times of day that are not used. */
  unusedTimesNote: string | undefined;
  /** Each date under its first possible order, or NaN for a number. */
  private readonly instants = new FloatList();
  /** How far each of DATE_ORDERS moves each instant. Mostly that is 0, which takes no memory. */
  private readonly shifts = DATE_ORDERS.map(() => new FloatList());
  private readonly offsets = new FloatList();
  /** For each order, the first field that rules it out. */
  private readonly impossible: Partial<Record<DateOrder, Example>> = {};
  private readonly first: Partial<Record<Trait, Example>> = {};
  private readonly header: Header;
  private readonly sheet: Sheet;

  constructor(header: Header, sheet: Sheet) {
    this.numbers = new NumberColumn(header.names[header.time]);
    this.day = header.day;
    this.header = header;
    this.sheet = sheet;
  }

  addRow(k: number, fields: readonly Field[], row: number): void {
    if (this.day < 0 && k < HEAD_ROWS) this.findDateColumn(fields, row);
    const field = fields[this.header.time] ?? "";
    if (this.day < 0 || isBlank(field) || isBlank(fields[this.day])) {
      this.add(k, field, row);
      return;
    }
    const date = stripTimeOfDay(toText(fields[this.day]));
    if (typeof field === "object" && field.milliseconds < LATEST_DURATION) {
      const epoch = field.milliseconds < EXCEL_EPOCH_1904 ? EXCEL_EPOCH : EXCEL_EPOCH_1904;
      this.add(k, `${date} 0:00`, row);
      this.instants.set(k, this.instants.get(k) + field.milliseconds - epoch);
    } else this.add(k, `${date} ${toText(field).replace(/^\d\d?$/, "$&:00")}`, row);
  }

  /** Times of day take their dates from another column, if exactly one has dates. */
  private findDateColumn(fields: readonly Field[], row: number): void {
    const { names, time, reward, named, leftOut } = this.header;
    const { show } = this.sheet;
    const free = [...names.keys()].filter(
      (at) => at !== reward && !named.has(at) && leftOut.get(at) !== "ignored",
    );
    const showPair = (date: number, timeOfDay: number): string =>
      show("time", quote(`${names[date]},${names[timeOfDay]}`));
    const [own, text] = [classify(fields[time]), toText(fields[time])];
    if (own === "date" && stripTimeOfDay(text) === text) {
      const unused = free.find((at) => classify(fields[at]) === "time of day");
      if (unused !== undefined) {
        this.unusedTimesNote ??= `${quote(names[unused])} is not used; ${showPair(time, unused)} would take the times of day from it.`;
      }
    }
    const dates = free.filter((at) => classify(fields[at]) === "date");
    for (const at of dates) this.dateColumns.add(at);
    if (own !== "time of day") return;
    if (dates.length > 1) {
      this.fail(
        row,
        `it has only times of day, and ${dates.map((at) => quote(names[at])).join(" and ")} have dates; ` +
          `say which goes with it, as in ${showPair(dates[0], time)}, or ${show("ignore", "NAMES")} if none does`,
      );
    }
    this.day = dates[0] ?? -1;
  }

  private add(k: number, field: Field, row: number): void {
    const { first } = this;
    if (typeof field === "object") {
      first.date ??= { row, field };
      first.unzoned ??= { row, field };
      this.instants.set(k, field.milliseconds);
    } else if (isBlank(field)) this.numbers.set(k, Number.NaN);
    else if (
      typeof field === "number" ||
      PLAIN_NUMBER.test(field) ||
      !this.addDate(k, field, row)
    ) {
      if (this.numbers.add(k, field, row)) first.number ??= { row, field };
      else this.numbers.set(k, Number.NaN);
      this.instants.set(k, Number.NaN);
    }
  }

  private addDate(k: number, field: string, row: number): boolean {
    const date = parseDate(/^[!-~][ -~]*[!-~]$/.test(field) ? field : toText(field));
    if (!date) return false;
    const { instants, offset, isDotted } = date;
    const { first } = this;
    const example = { row, field };
    const base = instants.find((instant) => !Number.isNaN(instant)) as number;
    this.instants.set(k, base - (offset ?? 0));
    if (offset) this.offsets.set(k, offset);
    first.date ??= example;
    if (offset === undefined) first.unzoned ??= example;
    else first.zoned ??= example;
    for (let at = 0; at < DATE_ORDERS.length; at++) {
      if (Number.isNaN(instants[at])) this.impossible[DATE_ORDERS[at]] ??= example;
      else if (instants[at] !== base) {
        this.shifts[at].set(k, instants[at] - base);
        first.ambiguous ??= example;
        if (!isDotted) first.undotted ??= example;
      }
    }
    return true;
  }

  /** Gives the times of the rows `kept`, counted from the origin. Dates are counted in days. */
  finish(kept: Uint32Array, rowNumbers: FloatList): Times {
    const { numbers, first, sheet } = this;
    const { show, options } = sheet;
    const advice = `${show("ignore", quote(numbers.name))} does without times`;
    if (numbers.firstText) numbers.check(sheet, ` or a date; ${advice}`);
    const empty = kept.find((k) => Number.isNaN(numbers.get(k)));
    if (empty !== undefined) {
      this.fail(rowNumbers.get(empty), `the cell is empty; fill it in, or ${advice}`);
    }
    if (first.zoned && first.unzoned) {
      const pair = [first.zoned, first.unzoned];
      refusePair(sheet, pair, "has no time zone, but", numbers.name, " has");
    }
    if (first.number && !this.convertNumbersToDates(kept)) {
      if (!first.date) return this.finishNumbers(kept);
      const cause = `${quoteField(first.number)} is a number among dates; give ${show("dates", "serial")} if it is Excel's number for a day`;
      this.fail(first.number.row, cause);
    }
    const order = this.chooseOrder(kept);
    const times = this.assume(order, kept);
    const earliest = times.reduce((best, time, k) => (time < times[best] ? k : best), 0);
    const offset = this.offsets.get(kept[earliest]);
    const midnight = Math.floor((times[earliest] + offset) / DAY) * DAY;
    if (midnight === EXCEL_EPOCH && times.some((time) => time > LATEST_DURATION)) {
      const time = quote(describeInstant(times[earliest] + offset));
      this.fail(rowNumbers.get(kept[earliest]), `${time} has no date, but other rows have`);
    }
    const origin = options.origin ? parseOrigin(options.origin, offset) : midnight - offset;
    for (let k = 0; k < times.length; k++) times[k] = (times[k] - origin) / DAY;
    const orderMatters = first.ambiguous || Object.keys(this.impossible).length > 0;
    const dateOrder = orderMatters ? ORDER_NAMES[order] : undefined;
    return { times, clock: { kind: "dates", origin: describeInstant(origin + offset), dateOrder } };
  }

  /** After `finish`, tells whether all may be times of day, such as 14:30, 14, 1430 or 143000. */
  mayBeTimesOfDay(kept: Uint32Array): boolean {
    return kept.every((k) => {
      const instant = this.instants.get(k);
      if (!Number.isNaN(instant)) return instant < LATEST_DURATION;
      const value = this.numbers.get(k);
      return value <= 24 || (value <= 240_000 && value % 100 < 60);
    });
  }

  /** Converts dates such as 20170403, and Excel's day numbers on request. Any other gives false. */
  private convertNumbersToDates(kept: Uint32Array): boolean {
    const isSerial = this.sheet.options.dates === "serial";
    for (const k of kept) {
      if (!Number.isNaN(this.instants.get(k))) continue;
      const value = this.numbers.get(k);
      let instant: number | undefined;
      if (isSerial && value >= 0 && value < 3e6) instant = EXCEL_EPOCH + Math.round(value * DAY);
      else if (value > 19_700_000 && value < 21e6) instant = parseDate(`${value}`)?.instants[0];
      if (instant === undefined) return false;
      this.instants.set(k, instant);
    }
    return true;
  }

  private finishNumbers(kept: Uint32Array): Times {
    const { show, options } = this.sheet;
    const { origin: text = "0" } = options;
    const origin = parseNumber(text);
    if (Number.isNaN(origin)) {
      throw new InputError(
        `the origin ${quote(text)} is no number, but the times are; give ${show("dates", "serial")} if they are Excel's numbers for days`,
      );
    }
    const times = this.numbers.pick(kept).map((time) => time - origin);
    return { times, clock: { kind: "numbers", origin: options.origin } };
  }

  /** Gives the instants as they are under this order of day, month and year. */
  private assume(order: DateOrder, kept: Uint32Array): Float64Array {
    const shifts = this.shifts[DATE_ORDERS.indexOf(order)];
    return this.instants.pick(kept).map((instant, k) => instant + shifts.get(kept[k]));
  }

  private chooseOrder(kept: Uint32Array): DateOrder {
    const { impossible, first, sheet } = this;
    const { show, options } = sheet;
    if (options.dates && options.dates !== "serial") {
      const wrong = impossible[options.dates];
      if (!wrong) return options.dates;
      this.fail(wrong.row, `${quoteField(wrong)} is no date under ${show("dates", options.dates)}`);
    }
    let possible = DATE_ORDERS.filter((order) => !impossible[order]);
    if (possible.length === 0) {
      const pair = ([impossible.mdy, impossible.dmy] as Example[]).sort(byRow);
      refusePair(sheet, pair, "has day and month in another order than", this.numbers.name);
    }
    if (!first.ambiguous) return possible[0];
    const measureSpan = (order: DateOrder): number => {
      const times = this.assume(order, kept);
      return times.reduce((a, b) => Math.max(a, b)) - times.reduce((a, b) => Math.min(a, b));
    };
    // 17/04/25 is seldom year first, so that order counts only if it makes the log shorter.
    if (possible.indexOf("ymd") > 0 && measureSpan("ymd") >= measureSpan(possible[0]))
      possible.pop();
    if (!first.undotted && possible.includes("dmy")) possible = possible.filter((o) => o !== "mdy");
    const [best, ...others] = possible.map((order) => this.assume(order, kept));
    if (others.every((times) => times.every((time, k) => time === best[k]))) return possible[0];
    const choices = possible.map(
      (order) => `${show("dates", order)} for the ${ORDER_NAMES[order]}`,
    );
    const cause = `${quoteField(first.ambiguous)} is ambiguous; give ${choices.join(", or ")}`;
    return this.fail(first.ambiguous.row, cause);
  }

  fail(row: number, cause: string): never {
    return refuse(this.sheet, row, cause, this.numbers.name);
  }
}

function classify(field: Field | undefined): "time of day" | "date" | undefined {
  if (typeof field === "object")
    return field.milliseconds < LATEST_DURATION ? "time of day" : "date";
  const text = toText(field);
  return parseDate(text) && (stripTimeOfDay(text) === "" ? "time of day" : "date");
}

function describeInstant(instant: number): string {
  if (instant === EXCEL_EPOCH) return "midnight";
  return toIsoDate(instant).replace(/^1899-12-30T(.*?)(:00)?$/, "$1");
}

/** An origin without a time zone takes `offset`, which is that of the log's first order. */
function parseOrigin(text: string, offset: number): number {
  const date = parseDate(text.trim());
  const [instant, ...others] = new Set(date?.instants.filter((one) => !Number.isNaN(one)));
  if (!date || others.length > 0) {
    throw new InputError(`the origin ${quote(text)} is no clear date; write it as 2017-08-01`);
  }
  return instant - (date.offset ?? offset);
}
