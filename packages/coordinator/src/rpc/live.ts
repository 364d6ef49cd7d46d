import type { LiveCounts, Worker } from "@regretlab/store";
import type { Progress } from "../dispatch/dispatch.ts";
import type { Service } from "../service.ts";

/** What only the process that is doing the work knows. */
export interface Live {
  progress: Map<string, () => Progress>;
  readonly workers: () => readonly Worker[];
  readonly counts: LiveCounts;
  /** Absent in a `run`. */
  service?: Service;
  /** Tells whoever asked. */
  note?: (note: string) => void;
}
