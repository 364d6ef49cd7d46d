import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Figure, seasonal } from "./figure.ts";
import { timePerOrder } from "./speed.ts";

// These figures come from the built command, start-up and store included.

const CLI = fileURLToPath(new URL("cli.js", import.meta.url));
const REPORT_PEAK = `import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));`;

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Runs commands one after another, in a new folder that holds the study as s.json. */
function costsOf(study: string, ...commands: string[]): Cost[] {
  const cwd = mkdtempSync(join(tmpdir(), "regretlab-bench-"));
  try {
    writeFileSync(join(cwd, "s.json"), study);
    const hook = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
    return commands.map((command) => {
      const start = performance.now();
      const { status, stderr } = spawnSync(
        process.execPath,
        ["--import", hook, CLI, ...command.split(" ")],
        {
          cwd,
          encoding: "utf8",
          stdio: ["ignore", "ignore", "pipe"],
        },
      );
      if (status !== 0) throw new Error(`regretlab ${command} failed: ${stderr}`);
      const kibibytes = Number(/^peak (\d+)$/m.exec(stderr)?.[1]);
      return { seconds: (performance.now() - start) / 1000, megabytes: (kibibytes * 1024) / 1e6 };
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export function measureMemory(policy: string): Figure[] {
  const [{ megabytes }] = costsOf(seasonal(policy, 1_000_000, 8), "run s.json --threads 1");
  return [
    {
      what: `${policy}, n = 1,000,000, peak on one thread`,
      value: megabytes,
      unit: "MB",
      atMost: 500,
    },
  ];
}

export function measureThreads(policy: string): Figure[] {
  const n = 10_000;
  const replications = Math.ceil(30e6 / n / timePerOrder(policy, n, 50));
  const [one, two] = costsOf(
    seasonal(policy, n, replications),
    "run s.json --threads 1 --db one.db",
    "run s.json --threads 2 --db two.db",
  );
  return [
    { what: `${policy}, a study on one thread`, value: one.seconds, unit: "s" },
    {
      what: `${policy}, two threads against one`,
      value: one.seconds / two.seconds,
      unit: "times",
      atLeast: 1.8,
    },
  ];
}

export function measureStore(): Figure[] {
  const study = {
    grid: { n: [4, 8] },
    model: { capacity: "n / 2", consumption: 1, reward: "uniform(0, 1)" },
    policies: [1, 2, 3, 4, 5].map((step) => ({
      name: "dual-descent",
      step,
      label: `step ${step}`,
    })),
    replications: 1_000_000,
  };
  const [, results, exported] = costsOf(
    JSON.stringify(study),
    "run s.json",
    "results s",
    "export s",
  );
  return [
    { what: "10 million results: results", value: results.seconds, unit: "s", atMost: 5 },
    {
      what: "10 million results: results, peak",
      value: results.megabytes,
      unit: "MB",
      atMost: 500,
    },
    { what: "10 million results: export", value: exported.seconds, unit: "s" },
    {
      what: "10 million results: export, peak",
      value: exported.megabytes,
      unit: "MB",
      atMost: 500,
    },
  ];
}
