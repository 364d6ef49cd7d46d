import { type Figure, seasonal } from "./figure.ts";
import { EXAMPLE_1, studyOf } from "./models.ts";
import { thirtySeconds } from "./speed.ts";
import { type Cost, inWorkspace } from "./workspace.ts";

function costsOf(study: string, ...lines: string[]): Promise<Cost[]> {
  return inWorkspace(study, async (here) => {
    const costs: Cost[] = [];
    for (const line of lines) costs.push(await here.cost(line));
    return costs;
  });
}

export async function measureMemory(policy: string): Promise<Figure[]> {
  const [{ megabytes }] = await costsOf(seasonal(policy, 1_000_000, 8), "run s.json --threads 1");
  return [
    {
      what: `${policy}, n = 1,000,000, peak on one thread`,
      value: megabytes,
      unit: "MB",
      atMost: 500,
    },
  ];
}

/** Three replications, so that what one leaves behind counts too. */
export async function measureLargest(): Promise<Figure[]> {
  const study = studyOf(EXAMPLE_1, "single-sample", 10_000_000, 3);
  const [{ megabytes }] = await costsOf(study, "run s.json --threads 1");
  const what = "Example 1, n = 10,000,000, peak on one thread";
  return [{ what, value: megabytes, unit: "MB", atMost: 1000 }];
}

export async function measureThreads(policy: string): Promise<Figure[]> {
  const [one, two] = await costsOf(
    await thirtySeconds(policy, 1),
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

export async function measureStore(): Promise<Figure[]> {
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
  const [, results, exported] = await costsOf(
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
