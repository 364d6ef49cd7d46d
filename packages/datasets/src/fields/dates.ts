export const DAY = 86_400_000;
/** Day 0 of Excel's serial numbers, for dates from March 1900. */
export const SERIAL_ZERO = Date.UTC(1899, 11, 30);

/** Day 0 in a workbook that counts from 1904. */
export const SERIAL_ZERO_1904 = Date.UTC(1904, 0, 1);

export const ORDERS = ["dmy", "mdy", "ymd"] as const;
export type Order = (typeof ORDERS)[number];

/** A date as it is written. No part of it depends on the machine's zone or language. */
export interface Written {
  /** For each of ORDERS, milliseconds from 1970 on its own clock; NaN for a day that is none. */
  readonly readings: readonly number[];
  /** How far its clock is ahead of UTC, in milliseconds, if it says so. */
  readonly offset: number | undefined;
  /** With points, as in 03.04.2017, the day comes first by custom. */
  readonly isDotted: boolean;
}

const CLOCK =
  /(?:^|,? +(?:at +)?|T)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? *(?:([ap])\.?m\.?)? *(z|utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?)?$/i;
const FIGURES = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const COMPACT = /^(\d{4})年?(\d\d|\d(?=月))月?(\d\d|\d(?=日))日?$/;
const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt"];

/** A log has many times on each day. */
let last: Pick<Written, "readings" | "isDotted"> & { text: string } = {
  text: "",
  readings: [],
  isDotted: false,
};

export function readDate(text: string): Written | undefined {
  if (text.length > 80) return undefined;
  const clock = CLOCK.exec(text);
  const day = clock ? text.slice(0, clock.index) : text;
  if (day !== last.text || day === "") {
    const readings = clock && day === "" ? ORDERS.map(() => SERIAL_ZERO) : readDay(day);
    last = { text: day, readings, isDotted: FIGURES.exec(day)?.[2] === "." };
  }
  const time = clock ? timeOf(clock) : 0;
  if (Number.isNaN(time) || last.readings.every(Number.isNaN)) return undefined;
  return {
    readings: last.readings.map((start) => start + time),
    offset: clock ? offsetOf(clock) : undefined,
    isDotted: last.isDotted,
  };
}

/** What stands before a time of day. */
export const withoutClock = (text: string): string => text.replace(CLOCK, "");

function timeOf({ 1: hours, 2: minutes, 3: seconds = "0", 4: half }: RegExpExecArray): number {
  const h = Number(hours);
  const m = Number(minutes);
  const s = Number(seconds.length > 2 ? seconds.replace(",", ".") : seconds);
  if (h > (half ? 12 : 24) || m > 59 || s >= 61) return Number.NaN;
  const hour = half ? (h % 12) + (half.toLowerCase() === "p" ? 12 : 0) : h;
  return (hour * 60 + m) * 60_000 + Math.round(s * 1000);
}

function offsetOf(clock: RegExpExecArray): number | undefined {
  const { 5: zone, 6: sign, 7: hours, 8: minutes = "0" } = clock;
  if (!sign) return zone ? 0 : undefined;
  return (sign === "-" ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}

function readDay(text: string): number[] {
  const compact = COMPACT.exec(text);
  if (compact) return ORDERS.map(() => dayOf(compact[1], compact[2], compact[3]));
  const words = text
    .toLowerCase()
    .replace(/(?<=\d)(st|nd|rd|th|er)\b/, "")
    .match(/\p{L}+|\d+/gu);
  const figures = words?.filter((word) => /\d/.test(word)) ?? [];
  if (FIGURES.test(text) || (figures.length === 3 && hasWeekday(text))) {
    const [a, b, c] = figures;
    if (a.length === 4) return ORDERS.map(() => dayOf(a, b, c));
    return [dayOf(c, b, a), dayOf(c, a, b), dayOf(a, b, c)];
  }
  // The last that is a month, since "mar" is Tuesday too.
  const month = words?.map(monthOf).findLast(Boolean);
  if (!month || figures.length !== 2) return [];
  const [a, b] = figures;
  if (a.length === 4) return ORDERS.map(() => dayOf(a, month, b));
  return [dayOf(b, month, a), dayOf(b, month, a), dayOf(a, month, b)];
}

function hasWeekday(text: string): boolean {
  const [start] = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]? +/i.exec(text) ?? [];
  return start !== undefined && FIGURES.test(text.slice(start.length));
}

function dayOf(year: string, month: string | number, day: string): number {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2) return Number.NaN;
  // Two digits stand for 1969 to 2068, as in POSIX.
  const century = year.length === 4 ? 0 : Number(year) < 69 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), Number(month) - 1, Number(day)));
  const exists = date.getUTCMonth() === Number(month) - 1 && date.getUTCFullYear() > 1800;
  return exists && century + Number(year) > 1800 ? date.getTime() : Number.NaN;
}

let months: readonly (readonly string[])[] | undefined;

/** From 1, for a month's name or a start of it that fits no other. Else 0. */
function monthOf(word: string): number {
  if (!months) {
    const formats = LANGUAGES.map(
      (language) => new Intl.DateTimeFormat(language, { month: "long", timeZone: "UTC" }),
    );
    months = Array.from({ length: 12 }, (_, month) =>
      formats.map((format) => format.format(Date.UTC(2000, month)).toLowerCase()),
    );
  }
  const fit = months.map((names) => names.some((name) => name.startsWith(word)));
  return word.length >= 3 && fit.indexOf(true) === fit.lastIndexOf(true)
    ? fit.indexOf(true) + 1
    : 0;
}
