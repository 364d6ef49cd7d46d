// Real regrets come from the built command, as a user would get them.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { StudyResults } from "@regretlab/api";

/** One policy in one cell, where each order takes one unit of one resource. */
export interface Cell {
  readonly policy: string;
  readonly n: number;
  readonly capacity: number;
  readonly reward: string;
}

export type Replications = Record<"offline" | "reward" | "regret", number[]>;

const folder = mkdtempSync(join(tmpdir(), "regretlab-coverage-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const STUDY = join(folder, "study.yaml");

function regretlab(...words: string[]): string {
  const all = ["dist/cli.js", ...words, STUDY, "--db", join(folder, "store.db")];
  return execFileSync(process.execPath, all, { maxBuffer: Infinity, stdio: "pipe" }).toString();
}

/** The row that `regretlab run` reports. `replications` is a count or a precision. */
export function runCell(cell: Cell, replications: number | object): StudyResults["results"][0] {
  const { policy, n, capacity, reward } = cell;
  const model = { capacity, consumption: 1, reward };
  writeFileSync(STUDY, JSON.stringify({ grid: { n }, model, policies: [policy], replications }));
  const study: StudyResults = JSON.parse(regretlab("run", "--threads", "1", "--format", "json"));
  return study.results[0];
}

export function simulate(cell: Cell, count: number): Replications {
  runCell(cell, count);
  const lines = regretlab("export").trimEnd().split("\n");
  const [header, ...rows] = lines.map((line) => line.split(","));
  const column = (name: string): number[] => {
    const index = header.indexOf(name);
    return rows.map((row) => Number(row[index]));
  };
  return { offline: column("offline"), reward: column("reward"), regret: column("regret") };
}
