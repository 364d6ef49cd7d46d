import type { Progress, Service } from "@regretlab/coordinator";
import type { Worker } from "@regretlab/report";
import type { LiveCounts } from "@regretlab/store";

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
