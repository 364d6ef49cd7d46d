import Database from "better-sqlite3";

export interface ConnectOptions {
  /** How long to wait for another connection's lock, in milliseconds. */
  readonly timeout: number;
  readonly fileMustExist?: boolean;
  readonly readonly?: boolean;
}

// From Node 24.19 on, better-sqlite3 12 can abort the process when V8 frees a connection or a
// statement, and version 13 does not run on Node 20. So none is ever left for V8 to free.
const kept: Database.Database[] = [];

/** The addon reads this variable once, as it loads. A worker thread cannot set it. */
function loadWithUris(): void {
  const before = process.env.SQLITE_USE_URI;
  process.env.SQLITE_USE_URI = "1";
  try {
    kept.push(new Database(":memory:").close());
  } finally {
    if (before === undefined) delete process.env.SQLITE_USE_URI;
    else process.env.SQLITE_USE_URI = before;
  }
}

/**
 * Opens a path or a `file:` URI, and prepares each SQL text once.
 * Use `exec` or `prepare` for a pragma: `pragma` keeps nothing.
 */
export function connect(file: string, options: ConnectOptions): Database.Database {
  if (kept.length === 0) loadWithUris();
  const database = new Database(file, options);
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
