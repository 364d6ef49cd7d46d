import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parquetMetadata, parquetReadObjects } from "hyparquet";
import { afterAll, beforeAll, expect, test } from "vitest";
import { CLI, folder, records } from "../support/folder.ts";

// Some replications fail, where the logarithm meets a negative number.
const STUDY = `name: s
grid: { n: 6, low_end: [-0.02, 0.5] }
model: { capacity: 2, consumption: 1, reward: "5 + log(uniform(low_end, 1))" }
policies: [{ name: greedy, label: δ_50% }]
replications: 60
`;

const cleanups = [];
const here = folder({ "s.yaml": STUDY }, (cleanup) => cleanups.push(cleanup));
const read = (name) => readFileSync(join(here.path, name));
let csv = "";
beforeAll(async () => {
  csv = (await here.run("run s.yaml --threads 1 --format csv")).out;
});
afterAll(() => Promise.all(cleanups.map((cleanup) => cleanup())));

test("the CSV has the share and the quantiles after its older columns", () => {
  const [, row] = records(csv);
  expect(Object.keys(row).slice(16, 18)).toEqual(["offline_high", "share_mean"]);
  expect(row.share_mean).toBe(row.reward_mean / row.offline_mean);
  expect(row.regret_p5_mean).toBeLessThan(row.regret_p50_low);
  expect(row.regret_p50_high).toBeLessThan(row.regret_p95_mean);
});

test("results come as Markdown and as LaTeX", async () => {
  const [, { regret_mean, share_mean }] = records(csv);
  const cells = (line, mark) => line.split(mark).map((cell) => cell.trim());
  const markdown = cells((await here.out("results s --format markdown")).split("\n")[3], "|");
  expect(markdown).toEqual(
    expect.arrayContaining([
      "δ\\_50%",
      regret_mean.toFixed(3),
      `${(100 * share_mean).toFixed(2)}%`,
    ]),
  );
  const latex = (await here.out("results s --format latex")).split("\n");
  expect(cells(latex[4], "&").slice(0, 3)).toEqual(["6", "$-0.02$", "$\\delta$\\_50\\%"]);
});

test("a replay refuses them", async () => {
  const { code, out, err } = await here.run("replay s --cell low_end=0.5 --format latex");
  expect({ code, out }).toEqual({ code: 2, out: "" });
  expect(err).toContain("table, json, csv.");
});

test("Parquet has the CSV's rows and columns, with nulls for failures", async () => {
  await here.out("export s --out s.csv");
  here.write("s.parquet", "older");
  await here.out("export s --out s.parquet");
  const file = new Uint8Array(read("s.parquet")).buffer;
  const rows = await parquetReadObjects({ file });
  const expected = records(String(read("s.csv"))).map((row) =>
    Object.entries(row).map(([name, value]) => [name, value === "" ? null : value]),
  );
  expect(rows.map(Object.entries)).toEqual(expected);
  expect(rows).toHaveLength(120);
  expect(rows.some(({ regret }) => regret === null)).toBe(true);
  const types = parquetMetadata(file)
    .schema.slice(1)
    .map(({ type }) => type);
  expect(types.join(" ")).toBe("INT32 DOUBLE BYTE_ARRAY INT32 DOUBLE DOUBLE DOUBLE");
});

test.each([
  ["link.csv --format csv", "it is a store"],
  ["regretlab.db-wal --format csv", "it is a store"],
])("--out %s is refused", async (flags, message) => {
  if (flags.startsWith("link")) symlinkSync("regretlab.db", join(here.path, "link.csv"));
  const before = read("regretlab.db");
  const { code, err } = await here.run(`export s --out ${flags}`);
  expect([code, err]).toEqual([2, expect.stringContaining(message)]);
  expect(read("regretlab.db").equals(before)).toBe(true);
});

test("an export that fails leaves the older file, and nothing else", async () => {
  here.write("kept.csv", "older");
  here.write(
    "full-disk.mjs",
    `import { open } from "node:fs/promises";
const full = Object.assign(new Error("full"), { code: "ENOSPC", syscall: "fsync" });
const file = await open("s.yaml");
Object.getPrototypeOf(file).sync = () => Promise.reject(full);
await file.close();`,
  );
  const before = here.list();
  const { code, err } = await here.run("export s --out kept.csv", [
    CLI[0],
    "--import",
    "./full-disk.mjs",
    CLI[1],
  ]);
  expect([code, err]).toEqual([
    1,
    "error: cannot write kept.csv (ENOSPC), so it was left as it is\n",
  ]);
  expect(String(read("kept.csv"))).toBe("older");
  expect(here.list()).toEqual(before);
});
