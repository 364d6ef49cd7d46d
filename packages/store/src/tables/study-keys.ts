// The keys that each study has asked for. A result is kept for as long as some study has its key.
import { type Coroutine, mapYielding } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { and, eq, inArray, ne, notInArray, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { results, studyKeys } from "./schema.ts";

interface Keys {
  /** Keys that start alike are together, so that a transaction over some writes few pages. */
  readonly all: readonly string[];
  /** Those of fluid LPs and pilots, whose counts are not the study's replications. */
  readonly auxiliary: ReadonlySet<string>;
}

export function* collectKeys(study: Study): Coroutine<Keys> {
  const byStart: string[][] = Array.from({ length: 256 }, () => []);
  const auxiliary = new Set<string>();
  yield* mapYielding(study.cells, ({ policies, problem }) => {
    const candidates = policies.flatMap((policy) => policy.candidates ?? []);
    const others = [...candidates.map(({ pilot }) => pilot), ...(problem ? [problem] : [])];
    for (const key of others) auxiliary.add(key);
    for (const key of [...[...policies, ...candidates].map((one) => one.key), ...others])
      byStart[Number.parseInt(key.slice(0, 2), 16)].push(key);
  });
  return { all: byStart.flat(), auxiliary };
}

export function prepareAddKey(db: BetterSQLite3Database, study: string): (key: string) => void {
  const insert = db
    .insert(studyKeys)
    .values({ study, key: sql.placeholder("key") })
    .onConflictDoNothing()
    .prepare();
  return (key) => insert.run({ key });
}

export function hasKeys(
  db: BetterSQLite3Database,
  study: string,
  keys: readonly string[],
): boolean {
  const isWanted = and(eq(studyKeys.study, study), inArray(studyKeys.key, [...keys]));
  return db.select().from(studyKeys).where(isWanted).all().length === new Set(keys).size;
}

/** Deletes the results that this study has asked for, and no other has. */
export function deleteUnsharedResults(db: BetterSQLite3Database, study: string): void {
  const keysWhere = (whose: SQL): SQLWrapper =>
    db.select({ key: studyKeys.key }).from(studyKeys).where(whose);
  const isOwn = inArray(results.key, keysWhere(eq(studyKeys.study, study)));
  const isNotShared = notInArray(results.key, keysWhere(ne(studyKeys.study, study)));
  db.delete(results).where(and(isOwn, isNotShared)).run();
}
