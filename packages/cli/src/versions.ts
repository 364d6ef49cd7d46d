import { RESULT_VERSION } from "@regretlab/simulation";
import { dependencies, version } from "../../../package.json";

/** Recorded with each run. */
export const VERSIONS = {
  regretlab: version,
  results: String(RESULT_VERSION),
  highs: dependencies.highs,
  node: process.versions.node,
  platform: `${process.platform}-${process.arch}`,
};
