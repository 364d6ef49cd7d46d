import { type Compute, Connection, type Log, parseAddress, takeBatches } from "@regretlab/queue";
import { type Figure, seasonal } from "./figure.ts";
import { thirtySeconds } from "./speed.ts";
import { type Cost, inWorkspace } from "./workspace.ts";

const SLOTS = 1000;
const QUIET: Log = { info() {}, warn() {}, error: (_, message) => console.error(message) };

export async function measureQueue(): Promise<Figure[]> {
  const [local, queued] = await inWorkspace(
    await thirtySeconds("single-sample", 2),
    async (here) => {
      const alone = await here.cost("run s.json --threads 2 --db local.db");
      const url = await here.redis();
      await here.service(`worker --redis ${url} --threads 2`, "Taking batches");
      return [alone, await here.cost(`run s.json --redis ${url}`)];
    },
  );
  const value = (100 * local.seconds) / queued.seconds;
  return [{ what: "the queue's throughput against the pool's", value, unit: "%", atLeast: 90 }];
}

interface Load extends Cost {
  readonly batches: number;
  readonly redisMegabytes: number;
}

/**
 * A real coordinator and Redis, with a stand-in for 1,000 cores. It computes nothing and answers at
 * once, claiming `pace` seconds for a result, which sets the size of the batches.
 */
function underLoad(results: number, pace: number): Promise<Load> {
  return inWorkspace(seasonal("greedy", 10, results), async (here) => {
    const url = await here.redis();
    const connection = await Connection.open(parseAddress(url, "bench"), QUIET);
    let batches = 0;
    const pretend: Compute = async ({ first, count }) => {
      batches++;
      const values = new Float64Array(count).fill(Math.PI);
      const one = {
        first,
        offline: values,
        reward: values,
        fallbacks: new Float64Array(count),
        failures: [],
      };
      return { count, results: [one], seconds: pace * count, cpuSeconds: 0, host: "bench" };
    };
    const done = new AbortController();
    const working = takeBatches(connection, SLOTS, pretend, done.signal);
    try {
      const cost = await here.cost(`run s.json --redis ${url}`);
      const peak = /used_memory_peak:(\d+)/.exec(await connection.redis.info("memory"))?.[1];
      return { ...cost, batches, redisMegabytes: Number(peak) / 1e6 };
    } finally {
      done.abort();
      await working;
      await connection.close();
    }
  });
}

export async function measureCeiling(): Promise<Figure[]> {
  // 50 results a batch is a second of single-sample at n = 10,000.
  const { batches, seconds, cpuSeconds } = await underLoad(5_000_000, 1 / 50);
  return [
    { what: "a coordinator's ceiling", value: batches / seconds, unit: "batches a second" },
    { what: "its CPU time", value: (1000 * cpuSeconds) / batches, unit: "ms a batch" },
    { what: "cores that it can feed", value: batches / seconds, unit: "cores", atLeast: 1000 },
  ];
}

export async function measureGrowth(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const millions of [10, 100]) {
    const { seconds, megabytes, redisMegabytes } = await underLoad(1e6 * millions, 1e-5);
    const what = `${millions} million results`;
    figures.push(
      {
        what: `${what}, in full batches`,
        value: (1e6 * millions) / seconds,
        unit: "results a second",
      },
      { what: `${what}, Redis's peak`, value: redisMegabytes, unit: "MB", atMost: 200 },
      { what: `${what}, the coordinator's peak`, value: megabytes, unit: "MB", atMost: 500 },
    );
  }
  return figures;
}

const LARGEST_GRID = JSON.stringify({
  name: "s",
  grid: { n: 10, x: { from: 1, to: 2, steps: 250_000 } },
  model: { resources: 2, capacity: 2, consumption: "uniform(0, 1)", reward: "uniform(0, x)" },
  policies: ["single-sample", "ahdla", "greedy"],
  replications: 100,
});

/** Times `list` again and again, from the submission of 250,000 cells until they have run for 10 s. */
export function measureAnswers(): Promise<Figure[]> {
  return inWorkspace(LARGEST_GRID, async (here) => {
    const redis = `--redis ${await here.redis()}`;
    // With no store under the default name, a lease that lapses makes `list` fail.
    await here.service(`coordinator ${redis} --db own.db`, "Coordinating");
    await here.service(`worker ${redis} --threads 1`, "Taking batches");
    let [end, slowest] = [Infinity, 0];
    const submitting = here.cost(`submit s.json ${redis}`).finally(() => {
      end = performance.now() + 10_000;
    });
    while (performance.now() < end)
      slowest = Math.max(slowest, (await here.cost(`list ${redis}`)).seconds);
    return [
      { what: "submitting 250,000 cells", value: (await submitting).seconds, unit: "s" },
      { what: "the slowest list meanwhile", value: slowest, unit: "s", atMost: 2 },
    ];
  });
}
