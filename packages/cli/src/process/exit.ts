import { InputError } from "@regretlab/base";
import { isOutOfMemory } from "@regretlab/lp";
import { QueueError } from "@regretlab/queue";
import { isFailure } from "@regretlab/simulation";
import { StoreError } from "@regretlab/store";
import { BatchCrash } from "@regretlab/worker";

export const EXIT = { done: 0, failed: 1, badInput: 2, interrupted: 130 } as const;

/** The code for an error whose message is meant for the user. Any other is a fault of ours. */
export function exitCodeOf(error: unknown): number | undefined {
  if (error instanceof InputError) return EXIT.badInput;
  const isOutside = [StoreError, QueueError, BatchCrash].some((kind) => error instanceof kind);
  return isOutside || isFailure(error) || isOutOfMemory(error) ? EXIT.failed : undefined;
}
