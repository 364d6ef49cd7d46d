import { type Grid, type Status, statusOf } from "@regretlab/report";
import type { Command } from "commander";
import { dbOption, formatOption, withExamples } from "../options.ts";
import { type Format, print, say } from "../output.ts";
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

export function addList(program: Command): void {
  const command = program
    .command("list")
    .description("list the studies in the store")
    .addOption(dbOption())
    .addOption(formatOption())
    .action(list);
  withExamples(command, "list --db results.db");
}

export function statusGrid(studies: readonly Status[]): Grid {
  return [COLUMNS, ...studies.map((status) => COLUMNS.map((column) => status[column]))];
}

async function list({ db, format }: { db: string; format: Format }): Promise<void> {
  const studies = await withStore(db, (store) =>
    (store?.names() ?? []).flatMap((name) => {
      const study = store?.study(name);
      return store && study ? [statusOf(study, store)] : [];
    }),
  );
  if (studies.length === 0) say(`There are no studies in ${db}.`);
  if (studies.length > 0 || format !== "table") {
    print(format, { json: () => ({ studies }), csv: () => statusGrid(studies) });
  }
}
