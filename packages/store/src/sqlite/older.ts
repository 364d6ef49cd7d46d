import type Database from "better-sqlite3";
import { getTableConfig, type SQLiteColumn } from "drizzle-orm/sqlite-core";
import * as tables from "../tables/schema.ts";

/**
 * Lets one connection read an older store as if it were migrated, and leaves the file as it is.
 * SQLite prefers a temporary view to a table of its name. This serves as long as migrations only
 * add tables and columns.
 */
export function viewAsCurrent(database: Database.Database): void {
  database.exec("PRAGMA temp_store = MEMORY");
  const columnsOf = database.prepare("SELECT name FROM pragma_table_info(?, 'main')").pluck();
  for (const { name, columns } of Object.values(tables).map(getTableConfig)) {
    const present = columnsOf.all(name);
    const values = columns.map((column) =>
      present.includes(column.name) ? `"${column.name}"` : `${defaultOf(column)} "${column.name}"`,
    );
    const rows = present.length > 0 ? `FROM main."${name}"` : "WHERE 0";
    database.exec(`CREATE TEMP VIEW "${name}" AS SELECT ${values.join(", ")} ${rows}`);
    // A store prepares its writes when it opens, which SQLite allows on a view only with these.
    for (const write of ["INSERT", "UPDATE", "DELETE"]) {
      database.exec(`CREATE TEMP TRIGGER "${write} ${name}" INSTEAD OF ${write} ON "${name}"
        BEGIN SELECT RAISE(ABORT, 'it is open only to be read'); END`);
    }
  }
}

function defaultOf(column: SQLiteColumn): string {
  if (column.default === undefined) return "NULL";
  const value = column.mapToDriverValue(column.default);
  return typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : String(value);
}
