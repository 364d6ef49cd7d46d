import type { Attachments, Cell, RunKind } from "@regretlab/study";
import { blob, index, integer, primaryKey, real, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** A batch that gave no result. Unlike a failed replication it stays missing, so a rerun tries it. */
export interface Crash {
  readonly params: Cell["params"];
  readonly message: string;
}

/** Each study as resolved, in JSON, once however many runs used it; or a part of its cells. */
export const definitions = sqliteTable("definitions", {
  hash: text().primaryKey(),
  study: text().notNull(),
});

/** The numbers of each model's file, packed, under their hash. */
export const contents = sqliteTable("contents", {
  hash: text().primaryKey(),
  content: text().notNull(),
});

/** A study stands as its latest run resolved it. */
export const studies = sqliteTable("studies", { name: text().primaryKey() });

/** Every key that a study has ever asked for. Results go when the last of their studies does. */
export const studyKeys = sqliteTable(
  "study_keys",
  {
    study: text()
      .notNull()
      .references(() => studies.name, { onDelete: "cascade" }),
    key: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.study, table.key] })],
);

export const runs = sqliteTable(
  "runs",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    study: text()
      .notNull()
      .references(() => studies.name, { onDelete: "cascade" }),
    definition: text()
      .notNull()
      .references(() => definitions.hash),
    /** What it computes, and the study that a theory or a design derives from. From format 6 on. */
    kind: text().$type<RunKind>(),
    parent: text(),
    /** The study file's full path, its text (from format 4 on), and the `--set` overrides. */
    file: text(),
    text: text(),
    settings: text({ mode: "json" }).$type<readonly string[]>().notNull(),
    startedAt: text("started_at").notNull(),
    endedAt: text("ended_at"),
    /** Null while it runs, and if it was killed. */
    outcome: text({ enum: ["done", "interrupted", "failed", "cancelled", "out of time"] }),
    versions: text({ mode: "json" }).$type<Record<string, string>>().notNull(),
    hosts: text({ mode: "json" }).$type<string[]>().notNull(),
    cpuSeconds: real("cpu_seconds").notNull(),
    computed: integer().notNull(),
    crashes: text({ mode: "json" }).$type<readonly Crash[]>().notNull().default([]),
  },
  (table) => [index("runs_study").on(table.study)],
);

/** Consecutive replications under one key. Rows of a key never overlap. */
export const results = sqliteTable(
  "results",
  {
    key: text().notNull(),
    first: integer().notNull(),
    count: integer().notNull(),
    failed: integer().notNull(),
    /** Little-endian doubles, one for each replication. */
    offline: blob({ mode: "buffer" }).notNull(),
    reward: blob({ mode: "buffer" }).notNull(),
    /** These two held the only metrics before format 7. `fallbacks` is null where all are 0. */
    fallbacks: blob({ mode: "buffer" }),
    details: blob({ mode: "buffer" }),
    /** A list of `Failure`s in JSON, which is parsed only once the checksum holds. */
    failures: text().notNull(),
    /** Of all the other columns. Null in rows that were stored before format 5. */
    checksum: integer(),
    /** As `encodeMetrics` writes them. Null in rows that were stored before format 7. */
    metrics: blob({ mode: "buffer" }),
  },
  (table) => [primaryKey({ columns: [table.key, table.first] })],
);

/** A study file as it was handed over, so that the coordinator needs no disk but its own. */
const source = {
  file: text().notNull(),
  text: text().notNull(),
  settings: text({ mode: "json" }).$type<readonly string[]>().notNull(),
  attached: text({ mode: "json" }).$type<Attachments>(),
};

/** The studies that the coordinator has yet to finish. Times are milliseconds since 1970. */
export const submissions = sqliteTable("submissions", {
  id: integer().primaryKey({ autoIncrement: true }),
  study: text().notNull().unique(),
  ...source,
  deadline: integer(),
  /** The schedule that fired it. */
  schedule: text(),
  retryFailed: integer("retry_failed", { mode: "boolean" }).notNull().default(false),
});

export const schedules = sqliteTable("schedules", {
  name: text().primaryKey(),
  ...source,
  cron: text().notNull(),
  tz: text().notNull(),
  /** The replications that each firing adds. Null where each takes a fresh seed. */
  add: integer(),
  /** A firing stops at this time of day, or this long after it was due. */
  until: text(),
  seconds: real(),
  /** Every firing up to this time has been dealt with. */
  settledAt: integer("settled_at").notNull(),
  /** What became of the last firing, and the last fresh seed. */
  last: text(),
  seed: integer(),
});
