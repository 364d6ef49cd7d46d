import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { BODY, CLEAN, CSV, plain, read, textOf } from "./tables.ts";

test.each([
  ["windows-1252", "Gäste", "Menü à 5 €"],
  ["windows-1251", "Места в салоне", "Горячие обеды"],
  ["windows-932", "座席の数です", "お食事のかず"],
  ["utf-8", "座席", "Menü"],
])("names in %s are found without help", async (encoding, ...names) => {
  const bytes = iconv.encode(textOf([["time", "reward", ...names], ...BODY]), encoding);
  expect(plain(await read(bytes))).toEqual({ ...CLEAN, resources: names });
});

test("a code page can be named", async () => {
  const bytes = iconv.encode(CSV.replace("seats", "łóżka"), "windows-1250");
  expect((await read(bytes, { encoding: "cp1250" })).resources).toEqual(["łóżka", "meals"]);
});
