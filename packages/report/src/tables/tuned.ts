// How tables and exports show the values that tuning chose.
import type { ResultRow } from "@regretlab/api";
import { describeCell } from "@regretlab/study";
import type { Value } from "./table.ts";

type Tuned = Pick<ResultRow, "tuned">;

/** The options that any of these has tuned. In CSV each has a column. */
export function listTunedOptions(all: readonly Tuned[]): string[] {
  return [...new Set(all.flatMap(({ tuned = {} }) => Object.keys(tuned)))];
}

export function tunedHeader(options: readonly string[]): string[] {
  return options.map((option) => `tuned_${option}`);
}

export function tunedValues(options: readonly string[], { tuned }: Tuned): Value[] {
  return options.map((option) => tuned?.[option] ?? null);
}

/** Such as "step=0.5". */
export function tunedText({ tuned }: Tuned): string | null {
  return tuned ? describeCell(tuned) : null;
}

/** A policy's label, with its tuned values if it has any. */
export function labelWithTuned(label: string, policy: Tuned): string {
  return policy.tuned ? `${label} (tuned to ${tunedText(policy)})` : label;
}
