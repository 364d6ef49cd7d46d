import { DEFAULT_STORE } from "@regretlab/base";
import { type Cell, describeCell } from "@regretlab/study";
import { join as commandLine } from "shlex";

interface Place {
  readonly params: Cell["params"];
  readonly policy: string;
  readonly replication: number;
}

/** The command that shows one result again, ready to paste. */
export function replayCommand(study: string, place: Place, db: string): string {
  const { params, policy, replication } = place;
  const flags = ["--cell", describeCell(params), "--replication", String(replication)];
  const store = db === DEFAULT_STORE ? [] : ["--db", db];
  return commandLine(["regretlab", "replay", study, ...flags, "--policy", policy, ...store]);
}
