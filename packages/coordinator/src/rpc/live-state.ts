import type { LiveCounts, Worker } from "@regretlab/store";
import type { Progress } from "../dispatch/dispatch.ts";
import type { Service } from "../service.ts";

/** The state that only the coordinating process knows, because it is not in the store. */
export interface LiveState {
  progress: Map<string, () => Progress>;
  readonly workers: () => readonly Worker[];
  readonly counts: LiveCounts;
  /** Absent in a `run`. */
  service?: Service;
  /** Sends a note to the RPC's caller. */
  note?: (note: string) => void;
}
