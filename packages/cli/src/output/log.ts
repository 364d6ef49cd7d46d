import type { Log } from "@regretlab/queue";
import { printableJson } from "@regretlab/report";
import { say, warn } from "./output.ts";

/** For a command that a person watches. */
export const plainLog: Log = {
  info: (_, message) => say(message),
  warn: (_, message) => warn(message),
  error: (_, message) => say(`error: ${message}`),
};

/** For a service: a JSON object a line, on standard error. */
export async function serviceLog(service: string): Promise<Log> {
  const { default: pino } = await import("pino");
  const logger = pino(
    {
      name: service,
      timestamp: pino.stdTimeFunctions.isoTime,
      hooks: { streamWrite: printableJson },
      formatters: { level: (level) => ({ level }) },
    },
    process.stderr,
  );
  const at =
    (level: keyof Log): Log[keyof Log] =>
    (fields, message) =>
      logger[level](fields, message);
  return { info: at("info"), warn: at("warn"), error: at("error") };
}
