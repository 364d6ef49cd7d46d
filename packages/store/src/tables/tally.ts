import type { BatchResult } from "@regretlab/study";
import { eq, sql } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { runs } from "./schema.ts";

/** Adds a batch to its run's record: the results that were new, the CPU time and the host. */
export type Tally = (run: number, added: number, batch: BatchResult) => void;

export function prepareTally(db: BetterSQLite3Database): Tally {
  const { placeholder } = sql;
  const host = placeholder("host");
  const isKnown = sql`instr(${runs.hosts}, json_quote(${host}))`;
  const update = db
    .update(runs)
    .set({
      computed: sql`${runs.computed} + ${placeholder("added")}`,
      cpuSeconds: sql`${runs.cpuSeconds} + ${placeholder("cpuSeconds")}`,
      hosts: sql`iif(${isKnown}, ${runs.hosts}, json_insert(${runs.hosts}, '$[#]', ${host}))`,
    })
    .where(eq(runs.id, placeholder("run")))
    .prepare();
  return (run, added, { cpuSeconds, host }) => void update.run({ run, added, cpuSeconds, host });
}
