import { appendFileSync, copyFileSync } from "node:fs";
import { join } from "node:path";
import { readProblems } from "@regretlab/datasets";
import type { Figure } from "./figure.ts";
import { type Cost, inWorkspace } from "./workspace.ts";

const RESOURCES = 10;
const ROWS = 1_000_000;

interface Style {
  readonly header: readonly string[];
  readonly separator: string;
  cells(k: number, reward: number, amounts: readonly number[]): readonly (string | number)[];
}

const STYLES: Readonly<Record<string, Style>> = {
  "plain CSV": {
    header: ["time", "reward"],
    separator: ",",
    cells: (k, reward, amounts) => [k, reward.toFixed(2), ...amounts.map((a) => a.toFixed(4))],
  },
  "17 digits": {
    header: ["time", "reward"],
    separator: ",",
    cells: (k, reward, amounts) => [k, reward, ...amounts],
  },
  "ids, dates and euros": {
    header: ["id", "guest", "time", "reward"],
    separator: ";",
    cells: (k, reward, amounts) => [
      k + 1,
      '"Müller; Zoë"',
      new Date(Date.UTC(2024, 0, 1) + 30_000 * k).toISOString().slice(0, 19),
      `${reward
        .toFixed(2)
        .replace(".", ",")
        .replace(/\B(?=\d{3},)/, ".")} €`,
      ...amounts.map((amount) => Math.floor(3 * amount) || ""),
    ],
  },
};

function writeLog(file: string, rows: number, { header, separator, cells }: Style): void {
  const names = Array.from({ length: RESOURCES }, (_, i) => `r${i + 1}`);
  let state = 1;
  const random = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  let piece = `${[...header, ...names].join(separator)}\r\n`;
  for (let k = 0; k < rows; k++) {
    piece += `${cells(k, 5000 * random(), names.map(random)).join(separator)}\r\n`;
    if (piece.length < 1 << 20 && k < rows - 1) continue;
    appendFileSync(file, piece);
    piece = "";
  }
}

/** The cost of a whole backtest, and the time that reading the log takes here. */
function costOf(rows: number, style: Style): Promise<Cost & { reading: number }> {
  return inWorkspace("", async (here) => {
    const file = join(here.folder, "log.csv");
    writeLog(file, rows, style);
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    await readProblems(file, { times: true });
    // The clock also counts other processes, and CPU time V8's own threads.
    const { user, system } = process.cpuUsage(cpu);
    const reading = Math.min((performance.now() - start) / 1000, (user + system) / 1e6);
    const cost = await here.cost(`backtest log.csv --capacity ${rows / 5} --policy greedy`);
    return { ...cost, reading };
  });
}

export async function measureTables(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, style] of Object.entries(STYLES)) {
    const [quarter, whole] = [await costOf(ROWS / 4, style), await costOf(ROWS, style)];
    const what = `a million rows, ${name}`;
    figures.push(
      { what: `${what}: reading`, value: whole.reading, unit: "s", atMost: 5 },
      { what: `${what}: a backtest`, value: whole.cpuSeconds, unit: "CPU s" },
      { what: `${what}: its peak`, value: whole.megabytes, unit: "MB", atMost: 500 },
      {
        what: `${what}: against a quarter`,
        value: whole.cpuSeconds / quarter.cpuSeconds,
        unit: "times",
        atMost: 4.4,
      },
    );
  }
  return figures;
}

export async function measureHotel(): Promise<Figure[]> {
  const data = process.env.REGRETLAB_DATA;
  const what = "a hotel's August";
  const skipped = "set REGRETLAB_DATA to a folder with hotel/august-2016.csv and 2017";
  if (!data) return [{ what, value: Number.NaN, unit: "CPU s", skipped }];
  return inWorkspace("", async (here) => {
    for (const year of [2016, 2017])
      copyFileSync(join(data, `hotel/august-${year}.csv`), join(here.folder, `${year}.csv`));
    const line = "backtest 2017.csv --sample 2016.csv --capacity 120";
    const two = await here.cost(`${line} --policy single-sample greedy`);
    const all = await here.cost(line);
    return [
      {
        what: `${what}, single-sample and greedy`,
        value: two.cpuSeconds,
        unit: "CPU s",
        atMost: 2,
      },
      { what: `${what}, every policy`, value: all.cpuSeconds, unit: "CPU s" },
    ];
  });
}
