// Finds the SQLite that this Node can run. better-sqlite3 13 comes with its binaries, and the build
// copies it into dist/. Version 12 serves the rest, if its install script has run under this Node.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type Database from "better-sqlite3";
import { StoreError } from "../store-error.ts";

const load = createRequire(import.meta.url);

// Version 13 needs Node-API 10, from Node 22.14 on. Before that it crashes, and does not throw.
const IS_RECENT = Number(process.versions.napi) >= 10;
const READY = import.meta.url.endsWith(".ts") ? "better-sqlite3-13" : "./better-sqlite3-13";
const DRIVERS = IS_RECENT ? [READY, "better-sqlite3"] : ["better-sqlite3"];

// Two copies of SQLite in a process break each other's file locks, so installs share the first.
const FIRST = Symbol.for("regretlab.sqlite");
const shared = globalThis as { [FIRST]?: Database.Database };

/** The driver's class. Nothing is loaded before the first call. */
export function loadSqlite(): typeof Database {
  shared[FIRST] ??= withUris(openFirst);
  return shared[FIRST].constructor as typeof Database;
}

/** A driver loads its addon only for its first connection. */
function openFirst(): Database.Database {
  const faults: string[] = [];
  for (const name of DRIVERS) {
    try {
      const Driver: typeof Database = load(name);
      return new Driver(":memory:").close();
    } catch (error) {
      faults.push((error as Error).message.split("\n")[0]);
    }
  }
  const problem = IS_RECENT
    ? `the SQLite that comes with regretlab does not load here (${faults[0]}). To get one that does,`
    : `no SQLite is installed for Node ${process.versions.node}. Use Node 22.14 or later, or`;
  throw new StoreError(`${problem} ${cure()}`);
}

function cure(): string {
  const tools = "Python, make and a C++ compiler";
  try {
    // Unlike `npm rebuild`, this works from any folder, and also where npm blocks install scripts.
    const folder = dirname(load.resolve("better-sqlite3/package.json"));
    return `run this line, which may need ${tools}:\n  npm run install --prefix "${folder}"`;
  } catch {
    // npm leaves out an optional package that it could not build.
    return `install ${tools}, and then install regretlab again.`;
  }
}

/** The addon reads this variable once, as it loads. A worker thread cannot set it. */
function withUris<T>(work: () => T): T {
  const before = process.env.SQLITE_USE_URI;
  process.env.SQLITE_USE_URI = "1";
  try {
    return work();
  } finally {
    if (before === undefined) delete process.env.SQLITE_USE_URI;
    else process.env.SQLITE_USE_URI = before;
  }
}
