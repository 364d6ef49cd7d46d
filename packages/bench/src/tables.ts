import { appendFileSync, copyFileSync } from "node:fs";
import { join } from "node:path";
import { readProblems } from "@regretlab/datasets";
import { findDataFolder, record, startTimer } from "./measure.ts";
import { inWorkspace } from "./workspace.ts";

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

function writeLog(file: string, { header, separator, cells }: Style): void {
  const names = Array.from({ length: RESOURCES }, (_, i) => `r${i + 1}`);
  let state = 1;
  const random = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  let piece = `${[...header, ...names].join(separator)}\r\n`;
  for (let k = 0; k < ROWS; k++) {
    piece += `${cells(k, 5000 * random(), names.map(random)).join(separator)}\r\n`;
    if (piece.length < 1 << 20 && k < ROWS - 1) continue;
    appendFileSync(file, piece);
    piece = "";
  }
}

export async function measureTables(): Promise<void> {
  await measureHotel();
  for (const [name, style] of Object.entries(STYLES)) {
    await inWorkspace("", async (here) => {
      const what = `a million rows, ${name}`;
      const file = join(here.folder, "log.csv");
      writeLog(file, style);
      const elapsed = startTimer();
      await readProblems(file, { times: true });
      // The clock also counts other processes, and CPU time V8's own threads.
      record(`${what}, reading`, Math.min(...elapsed()), "s");
      const cost = await here.run(`backtest log.csv --capacity ${ROWS / 5} --policy greedy`);
      record(`${what}, a backtest`, cost.cpuSeconds, "CPU s");
      record(`${what}, its peak`, cost.megabytes, "MB");
    });
  }
}

async function measureHotel(): Promise<void> {
  const data = findDataFolder("hotel/august-2016.csv and 2017");
  if (!data) return;
  await inWorkspace("", async (here) => {
    for (const year of [2016, 2017])
      copyFileSync(join(data, `hotel/august-${year}.csv`), join(here.folder, `${year}.csv`));
    const line = "backtest 2017.csv --sample 2016.csv --capacity 120";
    const two = await here.run(`${line} --policy single-sample greedy`);
    record("a hotel's August, single-sample and greedy", two.cpuSeconds, "CPU s");
    record("a hotel's August, every policy", (await here.run(line)).cpuSeconds, "CPU s");
  });
}
