import { DEFAULT_STORE } from "@regretlab/base";
import { SOLVERS } from "@regretlab/lp";
import { MAX_THREADS } from "@regretlab/worker";
import { Argument, InvalidArgumentError, Option } from "commander";
import parseDuration from "parse-duration";
import { FORMATS, type Format } from "../output/output.ts";

export { withExamples } from "./examples.ts";

/** Node's timers reach no further. */
const MAX_DAYS = 24;

export function wholeNumber(
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    const upTo = most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : "";
    throw new InvalidArgumentError(`It must be a whole number from ${least}${upTo}.`);
  };
}

/** A duration, such as 90s, 8h or 1h30m. A bare number is seconds. */
export function seconds(text: string): number {
  const withUnit = /^[\d.]+$/.test(text) ? `${text}s` : text;
  const isPlain = /^(\d+(\.\d+)? ?(ms|s|m|min|h|d) ?)+$/.test(withUnit);
  const value = isPlain ? Number(parseDuration(withUnit, "s")) : 0;
  if (value > 0 && value <= MAX_DAYS * 86_400) return value;
  throw new InvalidArgumentError(
    `It must be a time such as 90s, 8h or 1h30m, of up to ${MAX_DAYS}d.`,
  );
}

export function fileName(text: string): string {
  if (text === "") throw new InvalidArgumentError("It must name a file.");
  return text;
}

export const nameArgument = (): Argument =>
  new Argument("<name>", "a study's name in the store, or its file");

export const studyArgument = (): Argument =>
  new Argument("<study>", "a study file, in YAML or JSON");

export const ordersArgument = (): Argument =>
  new Argument(
    "<file>",
    "a table of orders (CSV, TSV or xlsx) or an OR-Library file; - is standard input",
  );

export const dbOption = (): Option =>
  new Option("--db <file>", "the store").default(DEFAULT_STORE).argParser(fileName);

export const formatOption = (formats: readonly Format[] = FORMATS): Option =>
  new Option("--format <format>", "the form of the output").choices(formats).default("table");

export const metricOption = (): Option =>
  new Option("--metric <name>", "the metric to analyse (default: regret)");

export const threadsOption = (): Option =>
  new Option(
    "--threads <count>",
    "threads to compute on (default: the cores this process may use)",
  ).argParser(wholeNumber(1, MAX_THREADS));

export const retryOption = (): Option =>
  new Option("--retry-failed", "compute stored failures again");

export const setOption = (): Option =>
  new Option("--set <key=value>", "override a key of the study file; may be repeated").argParser(
    (text, earlier: string[] = []) => [...earlier, text],
  );

export const pluginOption = (): Option =>
  new Option("--plugin <file>", "load a plug-in; may be repeated").argParser(
    (text, earlier: string[] = []) => [...earlier, fileName(text)],
  );

export const capacityOption = (): Option =>
  new Option(
    "--capacity <amounts>",
    "one for all resources, or one each: 10,20 or seats=10,meals=20",
  );

export const solverOption = (): Option =>
  new Option("--solver <solver>", "the fast path, or HiGHS alone").choices(SOLVERS).default("auto");
