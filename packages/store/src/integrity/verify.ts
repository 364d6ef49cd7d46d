import { grouped, InputError, quote } from "@regretlab/base";
import { type Cell, describeCell } from "@regretlab/study";
import type Database from "better-sqlite3";
import { getTableName } from "drizzle-orm";
import { isCurrent } from "../format.ts";
import { allowTruncated } from "../sqlite/connection.ts";
import { storeExists } from "../sqlite/files.ts";
import { connectToRead } from "../sqlite/open.ts";
import { guarded, StoreError } from "../store-error.ts";
import type { Definition } from "../tables/definitions.ts";
import { definitions, results } from "../tables/schema.ts";
import { orDamage, type RawRow, scan, TABLES } from "./scan.ts";

export interface Verification {
  /** Counts of results: those whose checksum holds, and those stored before there were any. */
  readonly checked: number;
  readonly unchecked: number;
  /** A sentence for each damaged part. */
  readonly damaged: readonly string[];
}

/** Reads the whole store, also during a run, and changes nothing. */
export function verify(file: string): Verification {
  if (!storeExists(file)) throw new InputError(`${file}: there is no such store`);
  return guarded(file, () => {
    const { database, check } = connectToRead(file);
    try {
      checkReadable(database, file);
      database.exec("BEGIN");
      const found = inspect(database);
      check();
      return found;
    } finally {
      database.close();
    }
  });
}

function checkReadable(database: Database.Database, file: string): void {
  allowTruncated(database);
  const readSchema = (): unknown => database.prepare("SELECT * FROM results, runs LIMIT 0").all();
  isCurrent(database, file);
  try {
    readSchema();
  } catch {
    throw new StoreError(
      `${file}: the store's list of tables is damaged, so it cannot be repaired; restore a copy, or choose another --db`,
    );
  }
}

function inspect(database: Database.Database): Verification {
  const damaged: string[] = [];
  const badResults: RawRow[] = [];
  let [checked, unchecked] = [0, 0];
  for (const table of TABLES) {
    for (const { row, isSound } of scan(database, table)) {
      if (!row) damaged.push(`rows of the table ${getTableName(table)} cannot be read`);
      else if (table !== results) {
        const subject = String(row.name ?? row.hash ?? row.study).slice(0, 200);
        if (!isSound) damaged.push(`the row of ${quote(subject)} in ${getTableName(table)}`);
      } else if (!isSound) badResults.push({ key: row.key, first: row.first, count: row.count });
      else if (typeof row.checksum === "number") checked += Number(row.count);
      else unchecked += Number(row.count);
    }
  }
  const owners = nameKeys(database, new Set(badResults.map(({ key }) => key)));
  const named = badResults.map(({ key, first, count }) => {
    const span = `${grouped(Number(first))} to ${grouped(Number(first) + Number(count) - 1)}`;
    return `replications ${span} of ${owners.get(key) ?? "no study that can be read"}`;
  });
  return { checked, unchecked, damaged: [...named, ...damaged, ...structuralFaults(database)] };
}

/** The policy, cell and study of each key. */
function nameKeys(database: Database.Database, keys: ReadonlySet<unknown>): Map<unknown, string> {
  const names = new Map<unknown, string>();
  const parts = new Map<unknown, Definition | Cell[]>();
  for (const { row, isSound } of keys.size > 0 ? scan(database, definitions) : [])
    if (isSound) parts.set(row.hash, JSON.parse(String(row.study)));
  for (const study of parts.values()) {
    if (Array.isArray(study)) continue;
    const more = (study.more ?? []).flatMap((hash) => (parts.get(hash) ?? []) as Cell[]);
    for (const { params, policies, problem } of [...study.cells, ...more]) {
      const tuned = policies.flatMap(({ label, candidates = [] }) =>
        candidates.flatMap(({ key, pilot }) => [
          { key, label },
          { key: pilot, label: `a pilot of ${label}` },
        ]),
      );
      for (const { key, label } of [
        ...policies,
        ...tuned,
        { key: problem, label: "the fluid LP" },
      ]) {
        if (keys.has(key))
          names.set(key, `${label} at ${describeCell(params)} in the study ${quote(study.name)}`);
      }
    }
  }
  return names;
}

/** What SQLite's own checks find, in its pages, its indexes and the references between tables. */
function structuralFaults(database: Database.Database): string[] {
  const first = (sql: string): unknown => orDamage(() => database.prepare(sql).pluck().get());
  database.exec("PRAGMA writable_schema = RESET");
  const integrity = first("PRAGMA integrity_check(1)");
  const cause = integrity instanceof Error ? integrity.message : String(integrity);
  if (cause !== "ok") return [`the file's structure: ${cause.replace(/^\*.*\n/, "")}`];
  const orphan = first("PRAGMA foreign_key_check");
  return orphan ? [`a row of the table ${orphan} refers to one that is lost`] : [];
}
