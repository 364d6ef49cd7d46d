import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { rejection } from "../../study/test/example.ts";
import { CLEAN, plain, ROWS, read, textOf, withColumn } from "./tables.ts";

const iconv = createRequire(import.meta.url)("iconv-lite");

const CSV = textOf(ROWS);
const [HEADER, ...BODY] = ROWS;
const quoted = (rows) => rows.map((row) => row.map((cell) => `"${cell}"`));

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

test.each([
  ["1,200.50", "-80", "3,100"],
  ["1 200.5", "−80", "3\u00A0100"],
  ["1'200.50", "-80.00", "3’100.-"],
  ["$1,200.50", "-$80", "$3,100"],
  ["$ 1,200.50 ", "($80.00)", "US$3,100"],
  ["£1200.5", "£-80", "GBP 3100"],
  ["1.2005E+03", "-8e1", "+3100."],
  ["'1200.5", "'-80", "'3100"],
])("rewards as %s, %s and %s", async (...cells) => {
  expect(plain(await read(textOf(quoted(withColumn(1, cells)))))).toEqual(CLEAN);
});

test.each([
  ["1.200,50", "-80", "3.100"],
  ["1.200,50 €", "-80,00 €", "3.100,- €"],
  ["1\u202F200,5\u00A0€", "80- €", "3 100 EUR"],
])("rewards as %s, %s and %s between semicolons", async (...cells) => {
  const text = textOf(withColumn(1, cells), ";").replace("0.25", "0,25");
  expect(plain(await read(text))).toEqual(CLEAN);
});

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

test.each([
  ["2017-04-03", "2017-04-04", "2017-04-25"],
  ["2017/4/3", "2017/4/4", "2017/4/25"],
  ["20170403", "20170404", "20170425"],
  ["03/04/2017", "04/04/2017", "25/04/2017"],
  ["4/3/2017", "4/4/2017", "4/25/2017"],
  ["4/3/17", "4/4/17", "4/25/17"],
  ["03.04.2017", "04.04.2017", "25.04.2017"],
  ["3-Apr-17", "4-Apr-17", "25-Apr-17"],
  ["03APR2017", "04APR2017", "25APR2017"],
  ["April 3rd, 2017", "Apr 4, 2017", "Tuesday, April 25, 2017"],
  ["3. April 2017", "4 avril 2017", "25 de abril de 2017"],
  ["2017年4月3日", "2017年4月4日", "2017年4月25日"],
  ["2017-04-03 00:00:00", "2017-04-04T00:00", "2017-04-24 24:00"],
  ["4/3/2017 12:00 AM", "4/4/2017 12:00:00 AM", "4/25/2017 0:00"],
  ["2017-04-03T00:00:00Z", "2017-04-04T02:00:00+02:00", "2017-04-24T19:00:00.000-0500"],
])("dates as %s, %s and %s count from the first", async (...cells) => {
  const problem = await read(textOf(quoted(withColumn(0, cells))));
  expect(plain(problem)).toEqual(CLEAN);
  expect(problem.clock).toMatchObject({ kind: "dates", origin: "2017-04-03" });
});

test("hours are parts of a day, and an origin moves them", async () => {
  const text = textOf(withColumn(0, ["2016-02-28 06:00", "2016-02-28 6:00 PM", "2016-03-01"]));
  expect(plain(await read(text)).times).toEqual([0.25, 0.75, 2]);
  expect(plain(await read(text, { origin: "2016-03-01" })).times).toEqual([-1.75, -1.25, 0]);
  expect(plain(await read(CSV, { origin: "2" })).times).toEqual([-2, -1, 20]);
});

test("times of day have no first date", async () => {
  const problem = await read(textOf(withColumn(0, ["6:00", "12:00:00", "6:00 PM"])));
  expect([plain(problem).times, problem.clock.origin]).toEqual([[0.25, 0.5, 0.75], "midnight"]);
});

describe("a date and a time of day in two columns", () => {
  const log = (header, ...cells) =>
    textOf([[header, "reward,x"], ...cells.map((when, k) => [when, k + 10, 1])]);

  test.each([
    ["date,time", "2025-03-02,06:00", "2025-03-01,18:00", {}],
    ["time,Day", "6:00 AM,3/14/2025", "6:00 PM,3/13/2025", {}],
    ["date,time", "20250302,06:00", "20250301,18:00", {}],
    ["date,time", "2025-03-02 00:00:00,08:00+02:00", "2025-03-01 00:00:00,18:00Z", {}],
    ["date,time", "2025-03-02,06:00", "2025-03-01,18:00", { withCapacity: ["x"] }],
    ["on,hour", "2025-03-02,6", "2025-03-01,18", { time: "on,hour" }],
    ["in,on,at", "2025-07-01,2025-03-02,6:00", "2025-07-09,2025-03-01,18:00", { time: "on,at" }],
  ])("%s as %s are one time", async (header, late, early, options) => {
    const problem = await read(log(header, late, early), { unsorted: "sort", ...options });
    expect(plain(problem)).toMatchObject({
      rewards: [11, 10],
      times: [0.75, 1.25],
      resources: ["x"],
    });
  });

  test.each([
    ["in,on,time", "2025-07-01,2025-03-02,6:00", "2025-07-09,2025-03-01,7:00", '--time "in,time"'],
    ["date,time", "2025-03-01,6:00", ",7:00", '"07:00" has no date'],
    ["Datum,time", "2025-03-01,1800", "2025-03-02,0600", 'mix up the days of "Datum"'],
    ["check_in,time", "2025-07-20,8:00", "2025-07-15,9:00", '--ignore "check_in"'],
    ["day,time", "Mon,18:00", "Tue,6:00", 'mix up the days of "day"'],
    ["date,time", "2025-03-01,18", "2025-03-02,6", 'mix up the days of "date"'],
  ])("%s as %s and %s are refused", async (header, one, other, cause) => {
    expect(await rejection(read(log(header, one, other), { unsorted: "sort" }))).toContain(cause);
  });

  test("either is used alone on request, with a note", async () => {
    const text = log("date,time", "2025-03-01,18:00", "2025-03-02,06:00");
    const byDate = await read(text, { time: "date" });
    expect(plain(byDate).times).toEqual([0, 1]);
    expect(byDate.notes.at(-1)).toContain('--time "date,time" would take');
    const byClock = await read(text, { ignore: ["date"], unsorted: "sort" });
    expect(plain(byClock).times).toEqual([0.25, 0.75]);
    expect(byClock.notes.at(-1)).toContain("by the time of day alone");
  });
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
