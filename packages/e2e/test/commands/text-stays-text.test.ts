import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../support/folder.ts";
import { serving } from "../support/serving.ts";

const STUDY = `name: "=s"
grid: { n: [4, 8, 16, 32], shift: -1 }
model: { capacity: n / 4, consumption: 1, reward: "uniform(shift, 2 + lift)" }
policies: [{ name: greedy, label: "=1+1" }, { name: dual-descent, label: "@a;-b" }]
sensitivity: { method: morris, points: 4, ranges: { lift: [0, 1] } }
replications: 4
`;

/** Parts cells as a spreadsheet of either custom may, whatever the quotes. */
function expectNoFormula(csv, what) {
  const cells = csv.split(/[,;\n]/).map((cell) => cell.replace(/^[\s"]+/, ""));
  const formulas = cells.filter((cell) => /^[=+\-@]/.test(cell) && !(Number(cell) < 0));
  expect(formulas, what).toEqual([]);
  expect(
    cells.filter((cell) => /^'-[\d.]+$/.test(cell)),
    what,
  ).toEqual([]);
}

test("no label becomes a formula in a study's tables, and negative numbers stay", async () => {
  const here = folder({ "s.yaml": STUDY });
  for (const line of [
    "run s.yaml --threads 1",
    "export s.yaml",
    "replay s.yaml --cell n=4",
    "compare s.yaml --baseline =1+1",
    "growth s.yaml",
    "sensitivity s.yaml --set n=4 --threads 1",
    "list",
    "status s.yaml",
  ]) {
    const csv = await here.out(`${line} --format csv`);
    expectNoFormula(csv, line);
    expect(csv, line).toMatch(/'=(1\+1|s)/);
    if (line.startsWith("export")) expect(csv).toContain("\n4,-1,");
  }
  await here.out("report s.yaml --out r.html --figures f");
  const tables = readdirSync(join(here.path, "f")).filter((name) => name.endsWith(".csv"));
  expect(tables.length).toBeGreaterThan(0);
  for (const name of tables)
    expectNoFormula(readFileSync(join(here.path, "f", name), "utf8"), name);
});

test("no label becomes a formula in the dashboard's downloads", async () => {
  const labels = ["=a", "+b", "-c", "@d"];
  const study = {
    name: "=s",
    grid: { n: 4, shift: -1 },
    // Some replications fail, which fills the table of failures.
    model: { capacity: 1, consumption: 1, reward: "shift + sqrt(uniform(-1, 6))" },
    policies: labels.map((label, at) => ({ name: "dual-descent", step: at + 1, label })),
    replications: 12,
  };
  const here = folder({ "s.json": JSON.stringify(study) });
  await here.run("run s.json --threads 1");
  const { text, shows } = await serving(here.start("serve --port 0"));
  expectNoFormula(await shows("download?what=studies", "\n'=s,"));
  const place = "name=%3Ds&cell=n%3D4,shift%3D-1";
  for (const what of ["results", "estimates", "worst", "failures", "table&id=comparison"]) {
    const csv = await text(`download?what=${what}&${place}`);
    expectNoFormula(csv, what);
    for (const label of labels.slice(1)) expect(csv, what).toContain(`'${label},`);
  }
  const [, replication] = /'=a,(\d+)/.exec(await text(`download?what=worst&${place}`));
  const orders = await text(`download?what=replay&${place}&policy=%3Da&replication=${replication}`);
  expectNoFormula(orders);
  expect(orders).toContain("\n'=a,1,");
});

const LOG = "reward,=A1,+b,-c,@d,e;=1,\x1b[2Jf\x9b\u202E\n-2.5,1,1,1,1,1,1\n3,1,1,1,1,1,1\n";

test("no column's name becomes a formula", async () => {
  const here = folder({ "o.csv": LOG });
  const solved = await here.out("solve o.csv --capacity 1 --format csv");
  expect(solved).toContain("\n1,3,'=A1,");
  const played = await here.out(
    "backtest o.csv --capacity 1 --policy greedy --format csv --out d.csv",
  );
  const decisions = readFileSync(join(here.path, "d.csv"), "utf8");
  expect(decisions).toContain("\ngreedy,1,2,,-2.5,reject,");
  for (const csv of [solved, played, decisions]) expectNoFormula(csv);
});

test.each([
  "backtest o.csv --capacity 1 --policy greedy",
  "backtest o.csv --capacity 1 --policy greedy --format markdown",
  "solve o.csv --capacity 1 --format json",
  "solve o.csv",
])("no control character reaches the terminal from %s", async (line) => {
  const { out, err } = await folder({ "o.csv": LOG }).run(line);
  expect(out + err).toContain("[2Jf");
  expect(out + err).not.toMatch(/[^\P{Cc}\n]|\u202E/u);
});
