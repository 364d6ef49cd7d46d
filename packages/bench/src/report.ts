import { statSync } from "node:fs";
import { join } from "node:path";
import type { Figure } from "./figure.ts";
import { inWorkspace } from "./workspace.ts";

/** Five policies and four horizons, so that the report has every comparison and every fit to make. */
const POLICIES = [1, 2, 3, 4, 5].map((step) => ({
  name: "dual-descent",
  step,
  label: `step ${step}`,
}));
const HORIZONS = [3, 4, 6, 8];

export function measureLongReport(): Promise<Figure[]> {
  return measure("4 cells", { n: HORIZONS, stock: 0.5, swing: 0.5 }, 500_000);
}

export function measureWideReport(): Promise<Figure[]> {
  const [stock, swing] = [
    { from: 0.3, to: 0.8, steps: 50 },
    { from: 0, to: 0.96, steps: 25 },
  ];
  return measure("5,000 cells", { n: HORIZONS, stock, swing }, 400);
}

function measure(shape: string, grid: object, replications: number): Promise<Figure[]> {
  const reward = "uniform(0, 1 + swing * sin(2 * pi * t))";
  const model = { capacity: "stock * n", consumption: 1, reward };
  const study = JSON.stringify({ grid, model, policies: POLICIES, replications });
  return inWorkspace(study, async (here) => {
    await here.cost("run s.json");
    const { seconds, cpuSeconds, megabytes } = await here.cost("report s --out s.html");
    const what = `10 million results in ${shape}: report`;
    const { size } = statSync(join(here.folder, "s.html"));
    return [
      { what, value: seconds, unit: "s", atMost: 10 },
      { what: `${what}, CPU`, value: cpuSeconds, unit: "s" },
      { what: `${what}, peak`, value: megabytes, unit: "MB" },
      { what: `${what}, file`, value: size / 1e6, unit: "MB", atMost: 5 },
    ];
  });
}
