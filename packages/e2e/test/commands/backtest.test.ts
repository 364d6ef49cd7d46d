import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, records } from "../support/folder.ts";

const LOGS = {
  "now.csv":
    "Booking ID;Guest;Booked;Fare;Seats;Meals\n" +
    "7;Ann;01.03.2025;1,50 €;1;\n8;Bo;11.03.2025;9,00 €;1;1\n9;Cy;21.03.2025;8,00 €;1;2\n",
  "then.csv":
    "meals,fare,booked,seats\n0,1,2024-03-05,1\n0,2,2024-03-06,1\n1,7,2024-03-15,1\n1,6,2024-03-25,1\n",
};
const BACKTEST =
  "backtest now.csv --sample then.csv --reward fare --time booked --capacity meals=5,seats=1.5";

test("a backtest says what it read, and what each policy made of it", async () => {
  const here = folder(LOGS);
  const { code, out, err } = await here.run(`${BACKTEST} --policy greedy,sample-price --out d.csv`);
  expect(code, err).toBe(0);
  expect(err.split("\n")).toEqual([
    "now.csv: 3 orders; reward: Fare; time: Booked; resources: Seats, Meals.",
    "now.csv: columns left out: Booking ID, Guest (no capacity given).",
    "now.csv: dates (day first) are counted in days from its first date, 2025-03-01: 0 to 20.",
    "then.csv: 4 orders; reward: fare; time: booked; resources: meals, seats.",
    "then.csv: dates are counted in days from its first date, 2024-03-05: 0 to 20.",
    "The sample is aligned by time.",
    "Wrote the decisions to d.csv.",
    "",
  ]);
  // The optimum takes Bo and half of Cy. The sample's prices a seat at its second fare, 6.
  expect(out.split("\n").map((line) => line.replace(/ +/g, " "))).toEqual([
    "policy accepted offline reward regret share",
    "greedy 1 13 1.5 11.5 11.54%",
    "sample-price 1 13 9 4 69.23%",
    "",
    "resource capacity price greedy use sample-price use",
    "Seats 1.5 8 1 1",
    "Meals 5 0 0 1",
    "",
  ]);
  const decisions = records(readFileSync(join(here.path, "d.csv"), "utf8"));
  expect(decisions).toHaveLength(6);
  expect(decisions.slice(3, 5)).toMatchObject([
    { policy: "sample-price", j: 1, row: 2, time: 0, reward: 1.5, decision: "reject", price: 6 },
    { j: 2, row: 3, time: 10, decision: "accept", price_Seats: 6, price_Meals: 0 },
  ]);
});

test("origins move each log, and must come as a pair", async () => {
  const here = folder(LOGS);
  const line = `${BACKTEST} --policy greedy --origin 2025-04-01`;
  const { out, err } = await here.run(`${line} --sample-origin 2024-04-01 --format json`);
  expect(err).toContain("from the origin 2025-04-01: -31 to -11.");
  expect(err).toContain("from the origin 2024-04-01: -27 to -7.");
  expect(JSON.parse(out).alignment).toEqual({
    by: "time",
    origin: "2025-04-01",
    sampleOrigin: "2024-04-01",
  });
  expect(await here.run(line)).toMatchObject({ code: 2, err: expect.stringContaining("both") });
});

test("a table may come on standard input", async () => {
  const { child, ended } = folder({}).start("solve - --capacity 1 --format csv");
  child.stdin.end(Buffer.from("\uFEFFreward\tx\r\n2,5\t2\r\n", "utf16le"));
  expect((await ended).out).toBe(
    "problem,value,resource,price,price_low,price_high\n1,1.25,x,1.25,1.25,1.25\n",
  );
});

test("the decisions never replace a log", async () => {
  const here = folder(LOGS);
  expect((await here.run(`${BACKTEST} --out ./then.csv`)).code).toBe(2);
  expect(readFileSync(join(here.path, "then.csv"), "utf8")).toBe(LOGS["then.csv"]);
});
