import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseDate } from "../src/fields/dates.ts";
import { damaged, runs } from "./damage.ts";
import { rejection } from "./helpers.ts";
import { CLEAN, CSV, plain, quoted, read, textOf, withColumn } from "./tables.ts";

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

test("a damaged date is none, or has an instant in a year of four digits", () => {
  const dates = ["2017-04-03T10:00:00.5+02:00", "Mon, 3 April 2017 1:00 PM", "03/04/17"];
  const property = fc.property(fc.oneof(...dates.map((date) => damaged(date))), (text) => {
    const instants = parseDate(text)?.instants.filter((instant) => !Number.isNaN(instant)) ?? [0];
    return instants.length > 0 && instants.every((at) => Math.abs(at) < Date.UTC(10_001, 0));
  });
  fc.assert(property, runs(3000));
});
