import type { Study } from "../resolved/study.ts";
import type { Fail } from "../yaml/document.ts";
import type { StudyFile } from "./schema.ts";

/** With fewer replications, skewed regrets too often show a small variance and stop a cell early. */
const DEFAULT_MIN = 100;

export function readReplications(
  written: StudyFile["replications"],
  fail: Fail,
): Pick<Study, "replications" | "precision"> {
  if (typeof written === "number") return { replications: written };
  const { max, min = Math.min(DEFAULT_MIN, max), metric, ...target } = written;
  if (Object.keys(target).length !== 1) {
    fail(["replications"], "give one of halfWidth or relativeHalfWidth");
  }
  if (max < min) fail(["replications", "max"], `${max} is below min, which is ${min}`);
  return { replications: max, precision: { min, ...target, metric } };
}
