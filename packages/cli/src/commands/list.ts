import type { Grid, Status } from "@regretlab/report";
import type { Command } from "commander";
import { answer } from "../answers.ts";
import { withExamples } from "../examples.ts";
import { inquire } from "../inquire.ts";
import { dbOption, formatOption } from "../options.ts";
import { type Format, print, say } from "../output.ts";
import { withRedisOptions } from "../redis.ts";
import type { Preparing } from "../statuses.ts";
import { withStore } from "../stored.ts";

const COLUMNS = [
  "name",
  "state",
  "cells",
  "policies",
  "replications",
  "stored",
  "total",
  "failed",
] as const;

export function define(command: Command): void {
  command.addOption(dbOption()).addOption(formatOption()).action(list);
  withExamples(withRedisOptions(command), "list --db results.db");
}

export function statusGrid(studies: readonly (Status | Preparing)[]): Grid {
  return [COLUMNS, ...studies.map((status) => COLUMNS.map((column) => status[column]))];
}

async function list(
  { db, format }: { db: string; format: Format },
  command: Command,
): Promise<void> {
  const question = { kind: "list" } as const;
  const studies = await inquire(command, {
    question: () => question,
    locally: () => withStore(db, (store) => (store ? answer<"list">(question, store) : [])),
  });
  if (studies.length === 0) say("There are no studies in the store.");
  if (studies.length > 0 || format !== "table") {
    print(format, { json: () => ({ studies }), csv: () => statusGrid(studies) });
  }
}
