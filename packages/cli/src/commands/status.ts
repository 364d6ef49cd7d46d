import { grouped, rounded } from "@regretlab/base";
import { printable, type Table, toText } from "@regretlab/report";
import { type FullStatus, readFullStatus, readStatus, withResults } from "@regretlab/store";
import { describeCell } from "@regretlab/study";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, formatOption, nameArgument } from "../flags/options.ts";
import { withRedisOptions } from "../flags/redis.ts";
import { duration, type Format, print, say } from "../output/output.ts";
import { readReference, sendRequest } from "../rpc-client.ts";
import { tabulateStatuses } from "./list.ts";

const HOSTS_NAMED = 4;

export function define(command: Command): void {
  command
    .addArgument(nameArgument())
    .addOption(dbOption())
    .addOption(formatOption())
    .action(status);
  withExamples(
    withRedisOptions(command),
    "status seasonal",
    "status seasonal --redis redis://head:6379",
  );
}

async function status(
  name: string,
  { db, format }: { db: string; format: Format },
  command: Command,
): Promise<void> {
  const found = await sendRequest(command, {
    request: async () => ({ kind: "status", ...(await readReference(name)) }),
    locally: () =>
      withResults({ name, db, note: say }, (reader) =>
        readFullStatus(readStatus(reader), reader.store),
      ),
  });
  print(format, { json: () => found, csv: () => tabulateStatuses([found]) });
  if (found.total === null) say("The coordinator is preparing it, and has no counts yet.");
  if (format !== "table" || found.total === null) return;
  const parts = [
    describeProgress(found)
      .map((note) => `${printable(note)}\n`)
      .join(""),
    ...tabulateRuns(found).map(toText),
  ];
  for (const part of parts.filter(Boolean)) process.stdout.write(`\n${part}`);
}

function describeProgress({
  state,
  stored,
  total,
  rate,
  secondsLeft,
  workers,
  crashes,
}: FullStatus): string[] {
  const notes = crashes.map(
    ({ params, message }) => `A batch of the cell ${describeCell(params)} failed: ${message}.`,
  );
  if (state === "running" && workers?.length === 0) {
    notes.unshift('No worker is connected; "regretlab worker" starts one.');
  }
  if (rate === null) return notes;
  const left = secondsLeft === null ? "" : `, about ${duration(Math.ceil(secondsLeft))} left`;
  const done = `${Math.floor((100 * stored) / total)}% done`;
  return [`${done}, ${grouped(Number(rounded(rate, 3)))} results a second${left}.`, ...notes];
}

function tabulateRuns({ workers, runs }: FullStatus): Table[] {
  const record: Table = [
    ["started", "outcome", "computed", "CPU time", "hosts", "regretlab", "node", "--set"],
    ...runs.map((run) => [
      `${run.startedAt.slice(0, 19)}Z`,
      run.outcome,
      run.computed,
      duration(run.cpuSeconds),
      run.hosts.length > HOSTS_NAMED ? `${run.hosts.length} hosts` : run.hosts.join(" "),
      run.versions.regretlab,
      run.versions.node,
      run.settings.join(" "),
    ]),
  ];
  if (!workers?.length) return [record];
  const rows = workers.map(({ host, pid, threads }) => [host, pid, threads]);
  return [[["worker", "process", "threads"], ...rows], record];
}
