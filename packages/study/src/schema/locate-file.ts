import { dirname, isAbsolute, join } from "node:path";
import { isFile, quote } from "@regretlab/base";
import type { Fail } from "../yaml/document.ts";
import type { KeyPath } from "../yaml/yaml.ts";

/** Finds a file that a study names. A relative name starts from the study's folder. */
export function locateFile(given: string, study: string, path: KeyPath, fail: Fail): string {
  const file = isAbsolute(given) ? given : join(dirname(study), given);
  return isFile(file) ? file : fail(path, `there is no file ${quote(file)}`);
}
