import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { connect } from "../src/sqlite/connection.ts";

test("a file opens read-only and by URI, and the environment is left as it was", () => {
  const folder = mkdtempSync(join(tmpdir(), "regretlab-connection-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "a b?.db");
  const environment = { ...process.env };
  connect(file, { timeout: 0 })
    .exec("PRAGMA journal_mode = WAL; CREATE TABLE t (x); INSERT INTO t VALUES (7)")
    .close();
  expect({ ...process.env }).toEqual(environment);

  const immutable = connect(`${pathToFileURL(file)}?immutable=1`, { timeout: 0, readonly: true });
  expect(immutable.prepare("SELECT x FROM t").pluck().get()).toBe(7);
  expect(readdirSync(folder)).toEqual(["a b?.db"]);
  immutable.close();

  const reader = connect(file, { timeout: 0, readonly: true });
  expect(() => reader.exec("DELETE FROM t")).toThrow("readonly");
  reader.close();
});
