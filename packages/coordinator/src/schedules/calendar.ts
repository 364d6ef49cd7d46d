import { InputError, messageOf, quote } from "@regretlab/base";

// All times are milliseconds since 1970.

export interface Recurrence {
  readonly cron: string;
  readonly tz: string;
}

/** When work must stop: at a time of day, after some seconds, or at whichever comes first. */
export interface Window {
  readonly until: string | null;
  readonly seconds: number | null;
  readonly tz: string;
}

const CORRECTION_MILLISECONDS = 60_000;

export const TIME_OF_DAY = /^([01]?\d|2[0-3]):([0-5]\d)$/;

/** Intl would read BST as Bangladesh, AST as Alaska, and EST as a zone without summer time. */
const ABBREVIATION = /^[a-z]{2,3}t$/i;
const UNAMBIGUOUS = /^(GMT|UCT|WET|CET|MET|EET|CAT|EAT|JST|HST)$/i;

/** What is wrong with a zone's name, if anything. */
export function findZoneError(tz: string): string | undefined {
  const advice = "write a zone such as Europe/London, America/New_York or UTC";
  try {
    new Intl.DateTimeFormat("en", { timeZone: tz });
  } catch {
    return `--tz ${quote(tz)}: unknown time zone; ${advice}`;
  }
  if (!ABBREVIATION.test(tz) || UNAMBIGUOUS.test(tz)) return undefined;
  return `--tz ${quote(tz)}: this abbreviation is ambiguous; ${advice}`;
}

export function checkZone(tz: string): void {
  const fault = findZoneError(tz);
  if (fault) throw new InputError(fault);
}

export function checkRecurrence(recurrence: Recurrence): void {
  const { cron, tz } = recurrence;
  checkZone(tz);
  const fields = cron.trim().split(/\s+/).length;
  try {
    // The parser would fill in missing fields, and draw H anew each time.
    if (!(fields === 5 || fields === 6 || cron.startsWith("@")) || /\bH\b/i.test(cron)) {
      throw new Error("it needs minute, hour, day, month and weekday");
    }
    findNextFiring(recurrence, Date.now());
  } catch (error) {
    throw new InputError(
      `--cron ${quote(cron)}: ${messageOf(error)}. Every night at ten is "0 22 * * *"`,
    );
  }
}

export function findNextFiring({ cron, tz }: Recurrence, time: number): number {
  // Most runs have no clock to keep, and need not load it.
  const { CronExpressionParser } = require("cron-parser") as typeof import("cron-parser");
  return CronExpressionParser.parse(cron, { tz, currentDate: time }).next().getTime();
}

/** Whether the clock has gone back since `settled`, by more than a correction that can be waited out. */
export function isSetBack(settled: number, now: number): boolean {
  return settled > now + CORRECTION_MILLISECONDS;
}

/** The latest firing after `settled` that is due by `now`. */
export function findDueFiring(
  recurrence: Recurrence,
  settled: number,
  now: number,
): number | undefined {
  if (findNextFiring(recurrence, settled) > now) return undefined;
  let due: number | undefined;
  // Looks back in growing steps, so that a long absence does not walk through every firing.
  for (let back = 1000; due === undefined; back *= 4) {
    const from = Math.max(settled, now - back);
    for (
      let next = findNextFiring(recurrence, from);
      next <= now;
      next = findNextFiring(recurrence, next)
    )
      due = next;
    if (from === settled) break;
  }
  return due;
}

export function computeDeadline({ until, seconds, tz }: Window, start: number): number | undefined {
  const [, hour, minute] = TIME_OF_DAY.exec(until ?? "") ?? [];
  const deadline = Math.min(
    hour ? findNextFiring({ cron: `${minute} ${hour} * * *`, tz }, start) : Infinity,
    start + Math.round(1000 * (seconds ?? Infinity)),
  );
  return deadline < Infinity ? deadline : undefined;
}

/** As ISO 8601, on the zone's clock and with its offset. */
export function localTime(time: number, tz: string): string {
  const date = new Date(time);
  const format = { timeZone: tz, timeZoneName: "longOffset" } as const;
  const offset = /[+-]\d\d:\d\d/.exec(date.toLocaleString("en", format))?.[0] ?? "+00:00";
  return `${date.toLocaleString("sv", { timeZone: tz }).replace(" ", "T")}${offset}`;
}
