import { InputError } from "@regretlab/base";
import { checkZone, TIME_OF_DAY, type Window } from "@regretlab/coordinator";
import { type Command, InvalidArgumentError, Option } from "commander";
import { seconds } from "./options.ts";

export interface WindowOptions {
  readonly until?: string;
  readonly for?: number;
  readonly tz?: string;
}

function timeOfDay(text: string): string {
  if (TIME_OF_DAY.test(text)) return text;
  throw new InvalidArgumentError("It must be a time from 00:00 to 23:59.");
}

export function withWindowOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--until <time>", "stop by this time of day, such as 06:00").argParser(timeOfDay),
    )
    .addOption(
      new Option("--for <duration>", "stop within this time, such as 8h").argParser(seconds),
    )
    .option("--tz <zone>", "the time zone, such as Europe/Berlin (default: this machine's)");
}

export function parseWindow(
  options: WindowOptions,
  needsZone = options.until !== undefined,
): Window {
  const { tz = needsZone ? ownZone() : "UTC" } = options;
  // Loading the zones is a tenth of a short run.
  if (tz !== "UTC") checkZone(tz);
  return { until: options.until ?? null, seconds: options.for ?? null, tz };
}

/** A TZ such as "", "UTC0" or "BST" gives the machine a clock, but no zone with a name. */
function ownZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  if (timeZone && timeZone !== "Etc/Unknown" && showsOwnTime(timeZone)) return timeZone;
  const year = new Date().getFullYear();
  if ([0, 6].every((month) => new Date(year, month).getTimezoneOffset() === 0)) return "UTC";
  throw new InputError("this machine's time zone has no name; give one, as in --tz Europe/Berlin");
}

function showsOwnTime(timeZone: string): boolean {
  const now = new Date();
  return now.toTimeString().startsWith(now.toLocaleTimeString("sv", { timeZone }));
}
