import { type Compute, Connection, type Log, parseAddress, takeBatches } from "@regretlab/queue";
import { record } from "./measure.ts";
import { seasonalStudy } from "./models.ts";
import { sizeThirtySecondStudy } from "./speed.ts";
import { type Cost, inWorkspace } from "./workspace.ts";

const SLOTS = 1000;
const QUIET: Log = { info() {}, warn() {}, error: (_, message) => console.error(message) };

async function measureThroughput(): Promise<void> {
  await inWorkspace(await sizeThirtySecondStudy("single-sample", 2), async (here) => {
    const local = await here.run("run s.json --threads 2 --db local.db");
    const url = await here.redis();
    await here.service(`worker --redis ${url} --threads 2`, "Taking batches");
    const queued = await here.run(`run s.json --redis ${url}`);
    record("throughput against a local run", (100 * local.seconds) / queued.seconds, "%");
  });
}

interface Load extends Cost {
  readonly batches: number;
  readonly redisMegabytes: number;
}

/**
 * A real coordinator and Redis, with a stand-in for 1,000 cores. It computes nothing and answers at
 * once, claiming `secondsPerResult` seconds for a result, which sets the size of the batches.
 */
function runUnderLoad(results: number, secondsPerResult: number): Promise<Load> {
  return inWorkspace(seasonalStudy("greedy", 10, results), async (here) => {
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
        metrics: new Map(),
        failures: [],
      };
      return {
        count,
        results: [one],
        seconds: secondsPerResult * count,
        cpuSeconds: 0,
        host: "bench",
      };
    };
    const done = new AbortController();
    const working = takeBatches(connection, SLOTS, pretend, done.signal);
    try {
      const cost = await here.run(`run s.json --redis ${url}`);
      const peak = /used_memory_peak:(\d+)/.exec(await connection.redis.info("memory"))?.[1];
      return { ...cost, batches, redisMegabytes: Number(peak) / 1e6 };
    } finally {
      done.abort();
      await working;
      await connection.close();
    }
  });
}

export async function measureCluster(): Promise<void> {
  await measureThroughput();
  // 50 results a batch is a second of single-sample at n = 10,000.
  const small = await runUnderLoad(5_000_000, 1 / 50);
  record("batches of 50 results", small.batches / small.seconds, "per second");
  record("the coordinator's CPU time", (1000 * small.cpuSeconds) / small.batches, "ms per batch");
  for (const millions of [10, 100]) {
    const { seconds, megabytes, redisMegabytes } = await runUnderLoad(1e6 * millions, 1e-5);
    const what = `${millions} million results`;
    record(`${what}, in full batches`, (1e6 * millions) / seconds, "per second");
    record(`${what}, Redis's peak`, redisMegabytes, "MB");
    record(`${what}, the coordinator's peak`, megabytes, "MB");
  }
}

const LARGEST_GRID = JSON.stringify({
  name: "s",
  grid: { n: 10, x: { from: 1, to: 2, steps: 250_000 } },
  model: { resources: 2, capacity: 2, consumption: "uniform(0, 1)", reward: "uniform(0, x)" },
  policies: ["single-sample", "ahdla", "greedy"],
  replications: 100,
});

/** Times `list` again and again, from the submission of 250,000 cells until they have run for 10 s. */
export function measureRpc(): Promise<void> {
  return inWorkspace(LARGEST_GRID, async (here) => {
    const redis = `--redis ${await here.redis()}`;
    // With no store under the default name, a lease that lapses makes `list` fail.
    await here.service(`coordinator ${redis} --db own.db`, "Coordinating");
    await here.service(`worker ${redis} --threads 1`, "Taking batches");
    let [end, slowest] = [Infinity, 0];
    const submitting = here.run(`submit s.json ${redis}`).finally(() => {
      end = performance.now() + 10_000;
    });
    while (performance.now() < end)
      slowest = Math.max(slowest, (await here.run(`list ${redis}`)).seconds);
    record("submitting 250,000 cells", (await submitting).seconds, "s");
    record("the slowest list meanwhile", slowest, "s");
  });
}
