import { LIMITS, overLimit } from "@regretlab/base";
import { InvalidValue, show } from "../plugins/validate.ts";
import { BUILT_IN_METRICS, NAME } from "./built-in.ts";

const LONGEST_NAME = 60;

/** Checks what a plug-in's `metrics()` returned. NaN says that a metric has no value this time. */
export function readMetrics(given: unknown): Record<string, number> {
  if (Object.prototype.toString.call(given) !== "[object Object]") {
    throw new InvalidValue(`its result must be names with numbers, not ${show(given)}`);
  }
  const entries = Object.entries(given as object);
  if (entries.length > LIMITS.metrics) {
    throw new InvalidValue(overLimit("the number of its metrics", entries.length, LIMITS.metrics));
  }
  for (const [name, value] of entries) {
    if (!NAME.test(name) || name.length > LONGEST_NAME) {
      throw new InvalidValue(
        `${show(name)} is no name: it needs a letter, then letters, digits and "_", ${LONGEST_NAME} at most`,
      );
    }
    if (BUILT_IN_METRICS.includes(name)) {
      throw new InvalidValue(`"${name}" is a built-in metric; choose another name`);
    }
    if (typeof value !== "number") {
      throw new InvalidValue(`the metric ${name} must be a number, not ${show(value)}`);
    }
  }
  return Object.fromEntries(entries);
}
