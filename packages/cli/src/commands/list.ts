import { handleRequest, type Preparing } from "@regretlab/coordinator";
import type { Table } from "@regretlab/report";
import type { Status } from "@regretlab/store";
import { withStore } from "@regretlab/store";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, formatOption } from "../flags/options.ts";
import { withRedisOptions } from "../flags/redis.ts";
import { type Format, print, say } from "../output/output.ts";
import { sendRequest } from "../rpc-client.ts";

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

export function tabulateStatuses(studies: readonly (Status | Preparing)[]): Table {
  return [COLUMNS, ...studies.map((status) => COLUMNS.map((column) => status[column]))];
}

async function list(
  { db, format }: { db: string; format: Format },
  command: Command,
): Promise<void> {
  const request = { kind: "list" } as const;
  const studies = await sendRequest(command, {
    request: () => request,
    locally: () => withStore(db, (store) => (store ? handleRequest<"list">(request, store) : [])),
  });
  if (studies.length === 0) say("There are no studies in the store.");
  if (studies.length > 0 || format !== "table") {
    print(format, { json: () => ({ studies }), csv: () => tabulateStatuses(studies) });
  }
}
