// Parses dates and times of day. Nothing here depends on the machine's time zone or locale.

export const DAY = 86_400_000;
/** Day 0 of Excel's serial numbers, for dates from March 1900. */
export const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
export const EXCEL_EPOCH_1904 = Date.UTC(1904, 0, 1);

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface ParsedDate {
  /** Local milliseconds from 1970 under each of DATE_ORDERS, or NaN if there is no such day. */
  readonly instants: readonly number[];
  /** The offset from UTC in milliseconds, if the text has a time zone. */
  readonly offset: number | undefined;
  /** A date with dots, such as 03.04.2017, starts with the day by custom. */
  readonly isDotted: boolean;
}

const TIME_OF_DAY =
  /(?:^|,? +(?:at +)?|T)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? *(?:([ap])\.?m\.?)? *(z|utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?)?$/i;
const NUMERIC = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const COMPACT = /^(\d{4})年?(\d\d|\d(?=月))月?(\d\d|\d(?=日))日?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]? +/i;
const LOCALES = ["en", "de", "fr", "es", "it", "nl", "pt"];

/** The last day is cached, because a log has many rows on each day. */
let last = { day: "", midnights: [] as number[], isDotted: false };

export function parseDate(text: string): ParsedDate | undefined {
  if (text.length > 80) return undefined;
  const match = TIME_OF_DAY.exec(text);
  const day = match ? text.slice(0, match.index) : text;
  if (day !== last.day || day === "") {
    const midnights = match && day === "" ? DATE_ORDERS.map(() => EXCEL_EPOCH) : parseDay(day);
    last = { day, midnights, isDotted: NUMERIC.exec(day)?.[2] === "." };
  }
  const time = match ? parseTime(match) : 0;
  if (Number.isNaN(time) || last.midnights.every(Number.isNaN)) return undefined;
  return {
    instants: last.midnights.map((midnight) => midnight + time),
    offset: match ? parseOffset(match) : undefined,
    isDotted: last.isDotted,
  };
}

export const stripTimeOfDay = (text: string): string => text.replace(TIME_OF_DAY, "");

function parseTime({ 1: hours, 2: minutes, 3: seconds = "0", 4: amPm }: RegExpExecArray): number {
  const h = Number(hours);
  const m = Number(minutes);
  const s = Number(seconds.length > 2 ? seconds.replace(",", ".") : seconds);
  if (h > (amPm ? 12 : 24) || m > 59 || s >= 61) return Number.NaN;
  const hour = amPm ? (h % 12) + (amPm.toLowerCase() === "p" ? 12 : 0) : h;
  return (hour * 60 + m) * 60_000 + Math.round(s * 1000);
}

function parseOffset(match: RegExpExecArray): number | undefined {
  const { 5: zone, 6: sign, 7: hours, 8: minutes = "0" } = match;
  if (!sign) return zone ? 0 : undefined;
  return (sign === "-" ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}

/** Gives the day's midnight under each of DATE_ORDERS. */
function parseDay(text: string): number[] {
  const compact = COMPACT.exec(text);
  if (compact) return DATE_ORDERS.map(() => toMidnight(compact[1], compact[2], compact[3]));
  const words = text
    .toLowerCase()
    .replace(/(?<=\d)(st|nd|rd|th|er)\b/, "")
    .match(/\p{L}+|\d+/gu);
  const numbers = words?.filter((word) => /\d/.test(word)) ?? [];
  if (NUMERIC.test(text.replace(WEEKDAY, ""))) {
    const [a, b, c] = numbers;
    if (a.length === 4) return DATE_ORDERS.map(() => toMidnight(a, b, c));
    return [toMidnight(c, b, a), toMidnight(c, a, b), toMidnight(a, b, c)];
  }
  // A weekday comes first and may look like a month: "mar" is Tuesday in French.
  const month = words?.map(parseMonth).findLast(Boolean);
  if (!month || numbers.length !== 2) return [];
  const [a, b] = numbers;
  if (a.length === 4) return DATE_ORDERS.map(() => toMidnight(a, month, b));
  return [toMidnight(b, month, a), toMidnight(b, month, a), toMidnight(a, month, b)];
}

function toMidnight(year: string, month: string | number, day: string): number {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2) return Number.NaN;
  // Two digits stand for 1969 to 2068, as in POSIX.
  const fullYear = Number(year) + (year.length === 4 ? 0 : Number(year) < 69 ? 2000 : 1900);
  const date = new Date(Date.UTC(fullYear, Number(month) - 1, Number(day)));
  return fullYear > 1800 && date.getUTCMonth() === Number(month) - 1 ? date.getTime() : Number.NaN;
}

let monthNames: readonly (readonly string[])[] | undefined;

/** Gives the number, from 1, of the only month whose name starts with `word`. Otherwise gives 0. */
function parseMonth(word: string): number {
  if (!monthNames) {
    const formats = LOCALES.map(
      (locale) => new Intl.DateTimeFormat(locale, { month: "long", timeZone: "UTC" }),
    );
    monthNames = Array.from({ length: 12 }, (_, month) =>
      formats.map((format) => format.format(Date.UTC(2000, month)).toLowerCase()),
    );
  }
  const fits = monthNames.map((names) => names.some((name) => name.startsWith(word)));
  const first = fits.indexOf(true);
  return word.length >= 3 && first === fits.lastIndexOf(true) ? first + 1 : 0;
}
