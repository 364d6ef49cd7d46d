import { basename } from "node:path";
import type { RunAnalysis } from "@regretlab/analysis";
import type { Params } from "@regretlab/api";
import { DEFAULT_STORE } from "@regretlab/base";
import { describeCell } from "@regretlab/study";
import { join } from "shlex";

/** A command that is safe to paste into a shell, whatever the study or the store is called. */
export function commandLine(
  command: string,
  subject: string,
  flags: readonly string[] = [],
  db = DEFAULT_STORE,
): string {
  const all = [...flags, ...(db === DEFAULT_STORE ? [] : ["--db", db])];
  const words = subject.startsWith("-") ? [...all, "--", subject] : [subject, ...all];
  return join(["regretlab", command, ...words]);
}

export const RUN_COMMANDS = { regrets: "run", theory: "theory", sensitivity: "sensitivity" };

/** The command that computes a run again, from its study's file. */
export function rerunCommand(
  { run, study, file, settings, metric }: RunAnalysis,
  flags: readonly string[] = [],
  db?: string,
): string {
  const radius = study.theory?.radius;
  const own = [
    ...settings.flatMap((setting) => ["--set", setting]),
    ...(study.design ? metricFlags(metric) : []),
    ...(radius ? ["--radius", String(radius)] : []),
    ...(study.cells[0].policies.length === 0 ? ["--no-paths"] : []),
  ];
  return commandLine(RUN_COMMANDS[run.kind], basename(file), [...own, ...flags], db);
}

/** The command that shows one result again. */
export function replayCommand(
  study: string,
  { params, policy, replication }: { params: Params; policy: string; replication: number },
  db: string,
): string {
  const flags = ["--cell", describeCell(params), "--replication", String(replication)];
  return commandLine("replay", study, [...flags, "--policy", policy], db);
}

export function metricFlags(metric: string): string[] {
  return metric === "regret" ? [] : ["--metric", metric];
}
