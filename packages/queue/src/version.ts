import { RESULT_VERSION } from "@regretlab/simulation";
import * as z from "zod";

/** Raise it with any change to a message that the other side could misread. */
const PROTOCOL = 5;

export const versionSchema = z.object({ protocol: z.int(), results: z.int() });
export type Version = z.output<typeof versionSchema>;

export const VERSION: Version = { protocol: PROTOCOL, results: RESULT_VERSION };

// The version is in the names, so a worker never takes a batch that is not meant for it.
export const BATCHES = `batches-${PROTOCOL}.${RESULT_VERSION}`;
export const RESULTS = `results-${PROTOCOL}.${RESULT_VERSION}`;

export function isCompatible({ protocol, results }: Version): boolean {
  return protocol === PROTOCOL && results === RESULT_VERSION;
}

export function describeVersion({ protocol, results }: Version): string {
  return `result version ${results} and protocol ${protocol}`;
}
