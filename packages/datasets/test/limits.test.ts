import { truncateSync } from "node:fs";
import { LIMITS } from "@regretlab/base";
import { expect, test } from "vitest";
import { readProblems } from "../src/index.ts";
import { fileWith, rejection } from "./helpers.ts";
import { partsOf, ROWS, read, zipped } from "./tables.ts";

const names = (count) => Array.from({ length: count }, (_, i) => `r${i}`).join(",");

test("a file that is too large is refused unread", async () => {
  const file = fileWith("not even a table");
  truncateSync(file, LIMITS.dataBytes + 1);
  expect(await rejection(readProblems(file, { times: true }))).toContain("250,000,000 bytes");
});

// A fault follows each excess, and would be reported if the reader went on.
test.each([
  ["columns", `reward,${names(2000)}\n"`, ":1: the number of columns is 2,001"],
  ["resources", `reward,${names(501)}\n${"1,".repeat(502)}`, "resources is 501; the limit is 500"],
  ["a row", `reward,x\n1,"${"1\n".repeat(600_000)}\0`, ":2: the row's length"],
  ["a problem's resources", "1\n1 501 0 x", ":2: m of problem 1 is 501"],
  ["problems", "100001\n1 1 0 x", ":1: the number of problems is 100,001"],
])("too much of %s is refused", async (_, text, cause) => {
  expect(await rejection(read(text))).toContain(cause);
});

/** A workbook whose directory states another size for its first part, the sheet. */
function stating(size) {
  const book = zipped(partsOf({ Log: ROWS }));
  book.writeUInt32LE(size, book.indexOf("PK\x01\x02") + 24);
  return book;
}

test("a workbook that unpacks to something huge is refused by its stated sizes", async () => {
  expect(await rejection(read(stating(4e9)))).toContain("the limit is 600,000,000");
  const padded = zipped({ ...partsOf({ Log: ROWS }), "xl/sheet0.xml": new Uint8Array(10_000_001) });
  expect(await rejection(read(padded))).toContain("is 10,000,001; the limit is 10,000,000");
});

test("a workbook cannot unpack to more than it states", async () => {
  expect(await rejection(read(stating(100)))).toContain(
    "not a whole xlsx workbook (too many bytes",
  );
});

test.each([
  ["<a>".repeat(200), "nested too deeply"],
  [`<v>${"1".repeat(1_200_000)}`, "an endless tag or text"],
])("a sheet without an end is refused: %#", async (xml, cause) => {
  const book = zipped({ ...partsOf({ Log: ROWS }), "xl/sheet0.xml": xml });
  expect(await rejection(read(book))).toContain(cause);
});
