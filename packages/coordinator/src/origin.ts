import { fullPath } from "@regretlab/base";
import { RESULT_VERSION } from "@regretlab/simulation";
import type { Origin } from "@regretlab/store";
import { dependencies, version } from "../../../package.json";

/** Recorded with each run. */
export const VERSIONS = {
  regretlab: version,
  results: String(RESULT_VERSION),
  highs: dependencies.highs,
  node: process.versions.node,
  platform: `${process.platform}-${process.arch}`,
};

export function describeOrigin(
  file: string | undefined,
  text: string,
  settings: readonly string[],
): Origin {
  return { file: file === undefined ? null : fullPath(file), text, settings, versions: VERSIONS };
}
