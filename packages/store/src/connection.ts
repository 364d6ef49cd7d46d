import Database from "better-sqlite3";

// From Node 24.19 on, better-sqlite3 12 can abort the process when V8 frees a connection or a
// statement, and version 13 does not run on Node 20. So none is ever left for V8 to free.
const kept: Database.Database[] = [];

/** Prepares each SQL text once. Use `exec` or `prepare` for a pragma: `pragma` keeps nothing. */
export function connect(file: string, timeout: number, fileMustExist = false): Database.Database {
  const database = new Database(file, { timeout, fileMustExist });
  const prepare = database.prepare.bind(database);
  const statements = new Map<string, Database.Statement>();
  database.prepare = ((sql: string) => {
    const statement = statements.get(sql) ?? prepare(sql);
    statements.set(sql, statement);
    return statement;
  }) as typeof prepare;
  kept.push(database);
  return database;
}
