// SQLite cannot delete from a damaged page, so all that is sound is copied into a new file.

import {
  chmodSync,
  chownSync,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import type Database from "better-sqlite3";
import { getTableConfig } from "drizzle-orm/sqlite-core";
import { connectAlone, openToWrite } from "../sqlite/open.ts";
import { guarded, StoreError } from "../store-error.ts";
import { FILES_OF_DEFINITIONS } from "../tables/blobs.ts";
import { results } from "../tables/schema.ts";
import { scan, TABLES } from "./scan.ts";

/** What is of no use without a row that was dropped. Results stay, for the next run to claim. */
const DROP_ORPHANS = `
  DELETE FROM definitions WHERE hash IN (
    SELECT hash FROM (${FILES_OF_DEFINITIONS})
    WHERE data IS NOT NULL AND data NOT IN (SELECT hash FROM contents));
  DELETE FROM definitions WHERE EXISTS (
    SELECT 1 FROM json_each(study, '$.more') WHERE value NOT IN (SELECT hash FROM definitions));
  DELETE FROM runs WHERE definition NOT IN (SELECT hash FROM definitions);
  DELETE FROM studies;
  INSERT INTO studies SELECT DISTINCT study FROM runs;
  DELETE FROM study_keys WHERE study NOT IN (SELECT name FROM studies);`;

/** Each study claims the keys of its runs again, or removing another could delete its results. */
const CLAIM_KEYS = `
  WITH used AS (SELECT DISTINCT study, definition AS hash FROM runs),
  parts AS (
    SELECT * FROM used UNION
    SELECT used.study, value FROM used JOIN definitions USING (hash), json_each(definitions.study, '$.more'))
  INSERT OR IGNORE INTO study_keys
    SELECT parts.study, node.value
    FROM parts JOIN definitions USING (hash), json_tree(definitions.study) AS node
    WHERE node.key IN ('key', 'problem', 'pilot') AND node.type = 'text';`;

/** A run computes again the results that a damaged index hides, so the table may have them twice. */
const OVERLAPS = `
  SELECT first + count > :first FROM results
  WHERE key = :key AND first < :first + :count ORDER BY first DESC LIMIT 1`;

/** Drops what is damaged. Gives the path under which the damaged file is kept. */
export function repair(file: string): string {
  return guarded(file, () => {
    const path = realpathSync(file);
    const draft = `${path}.repairing`;
    const source = connectAlone(path);
    if (!source) {
      throw new StoreError(
        `${file}: a run or a coordinator has it open; stop that, then repair it`,
      );
    }
    try {
      rmSync(draft, { force: true });
      copySound(source, draft);
      const { mode, uid, gid } = statSync(path);
      chmodSync(draft, mode);
      if (process.getuid?.() === 0) chownSync(draft, uid, gid);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    } finally {
      source.close();
    }
    let kept = `${path}.damaged`;
    for (let count = 2; existsSync(kept); count++) kept = `${path}.damaged-${count}`;
    renameSync(path, kept);
    // A log that could not be written back belongs to the old file.
    if (existsSync(`${path}-wal`)) renameSync(`${path}-wal`, `${kept}-wal`);
    renameSync(draft, path);
    return kept;
  });
}

function copySound(source: Database.Database, path: string): void {
  const { database: target } = openToWrite(path);
  try {
    target.exec("PRAGMA foreign_keys = OFF; PRAGMA journal_mode = MEMORY; BEGIN");
    for (const table of TABLES) {
      const { name } = getTableConfig(table);
      for (const { row, isSound } of scan(source, table)) {
        if (!isSound || (table === results && target.prepare(OVERLAPS).pluck().get(row))) continue;
        const columns = Object.keys(row);
        const names = columns.map((column) => `"${column}"`);
        target
          .prepare(`INSERT OR IGNORE INTO "${name}" (${names}) VALUES (${columns.map(() => "?")})`)
          .run(Object.values(row));
      }
    }
    target.exec(`${DROP_ORPHANS} ${CLAIM_KEYS} COMMIT; PRAGMA journal_mode = WAL`);
  } finally {
    target.close();
  }
}
