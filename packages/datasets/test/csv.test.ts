import iconv from "iconv-lite";
import { expect, test } from "vitest";
import {
  BODY,
  CLEAN,
  CSV,
  HEADER,
  plain,
  quoted,
  ROWS,
  read,
  textOf,
  withColumn,
} from "./tables.ts";

test.each([
  ["commas", CSV],
  ["tabs", textOf(ROWS, "\t")],
  ["bars", textOf(ROWS, "|")],
  ["semicolons", textOf(ROWS, ";")],
  ["semicolons and decimal commas", textOf(ROWS, ";").replaceAll(".", ",")],
  ["tabs and decimal commas", textOf(ROWS, "\t").replaceAll(".", ",")],
  ["decimal commas in quotes", textOf(quoted(ROWS)).replaceAll(".", ",")],
  ["Excel's line for the separator", `sep=;\n${textOf(ROWS, ";")}`],
  ["spaces around quotes", textOf(quoted(ROWS), " , ")],
  ["CR LF", textOf(ROWS, ",", "\r\n")],
  ["CR", textOf(ROWS, ",", "\r")],
  ["CR CR LF", textOf(ROWS, ",", "\r\r\n")],
  ["mixed line ends", CSV.replace("\n", "\r\n").replace("2\n", "2\r")],
  ["no last line end", CSV.trimEnd()],
  ["the end-of-file mark of DOS", `${CSV}\x1a`],
  ["a byte-order mark", `\uFEFF${CSV}`],
  ["UTF-16", iconv.encode(`\uFEFF${textOf(ROWS, "\t", "\r\n")}`, "utf-16le")],
  ["UTF-16, big end first", iconv.encode(`\uFEFF${CSV}`, "utf-16be")],
  ["UTF-16 with no mark", iconv.encode(CSV, "utf-16le")],
  ["a header's case and spaces", CSV.replace("time,reward,seats", " TIME ,\u00A0Reward , seats")],
  ["a unit in the header", CSV.replace("reward", "Reward (EUR)")],
  ["title rows", `Bookings 2017,,,\nReward, by day\n\n${CSV}`],
  ["a title that starts with a number", `2017 08 export\n${CSV}`],
  ["a title with a stray quote", `"Sea View" hotel, 2017\n${CSV}`],
  ["a row of units", textOf([HEADER, ["days", "EUR", "", "kg"], ...BODY])],
  ["a footnote", `${CSV}\nSource: the front desk\n`],
  ["the header again", textOf(ROWS.toSpliced(2, 0, HEADER))],
  ["empty rows", `\n${textOf(ROWS, ",", "\n\n,,,\n \n")}`],
  ["trailing separators", textOf(ROWS, ",", ",,\n")],
  ["trailing separators under the header only", textOf([HEADER]) + textOf(BODY, ",", ",\n")],
  ["an empty first column", textOf(ROWS.map((row) => ["", ...row]))],
  ["an empty consumption", textOf(withColumn(3, [2, "", 0.25]))],
  ["a dash for no consumption", textOf(withColumn(3, [2, " - ", 0.25]))],
])("%s: the clean file's orders", async (_, content) => {
  expect(plain(await read(content))).toEqual(CLEAN);
});

test("a row may lie across the pieces in which a file is read", async () => {
  const count = 4000;
  const rows = Array.from({ length: count }, (_, k) => [`"Zoë\r\n""${"é".repeat(k % 9)}"""`, k, 1]);
  const text = textOf([["guest", "reward", "x"], ...rows], ",", "\r\n");
  for (const encoding of ["utf-8", "utf-16le", "windows-1252"]) {
    const { rewards } = plain(await read(iconv.encode(text, encoding)));
    expect(rewards).toEqual(rows.map((_, k) => k));
  }
});
