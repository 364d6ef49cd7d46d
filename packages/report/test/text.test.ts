import { roundedTo } from "@regretlab/base";
import { expect, test } from "vitest";
import { printable, toCsv, toText } from "../src/index.ts";

test("CSV keeps every digit, and lets no text become a formula", () => {
  const grid = [[0.1 + 0.2, -1, null, "=1+1", "-x", "@y", 'a,"b"']];
  expect(toCsv(grid)).toBe(`0.30000000000000004,-1,,'=1+1,'-x,'@y,"a,""b"""\n`);
});

test("a table lines up wide characters, with numbers to the right", () => {
  const grid = [
    ["name", "x"],
    ["価格表", 1],
    ["b", -20.5],
    ["c", null],
  ];
  expect(toText(grid)).toBe("name        x\n価格表      1\nb       -20.5\nc           -\n");
});

test("control characters do not reach the terminal", () => {
  expect(printable("a\x1b[2J\x9b\r\nb")).toBe("a\uFFFD[2J\uFFFD\uFFFD\nb");
});

test.each([
  [0.0123, 1.23456, "1.235"],
  [0.5, 2, "2.00"],
  [250, 123456.7, "123457"],
  [1.2e-12, 3.45678e-10, "3.457e-10"],
  [1.2e-12, 0, "0"],
  [0, 1 / 3, "0.333333"],
  [null, 2.5, "2.5"],
])("with a standard error of %s, %s shows as %s", (se, value, shown) => {
  expect(roundedTo(se, value)).toBe(shown);
});
