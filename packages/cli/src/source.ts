import { resolve } from "node:path";
import type { Source } from "@regretlab/store";
import { parseStudy, readStudyText, type Study } from "@regretlab/study";
import { warn } from "./output.ts";

/** A study file to hand over, checked here first so that a fault is reported where the file is. */
export function readSource(
  file: string,
  settings: string[] = [],
): { study: Study; source: Source & { settings: string[] } } {
  const text = readStudyText(file);
  return {
    study: parseStudy(text, file, settings, warn),
    source: { file: resolve(file), text, settings },
  };
}
