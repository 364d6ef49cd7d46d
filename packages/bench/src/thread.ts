// Times one trial.
import { parentPort, workerData } from "node:worker_threads";
import { withHighs } from "@regretlab/lp";
import { createInstanceSampler, type Instance, replicate, runEpisode } from "@regretlab/simulation";
import { type CellPolicy, modelOf, readStudy } from "@regretlab/study";
import type { ResolvingPolicy } from "./figure.ts";
import { playWithHighs, type Totals } from "./highs-loop.ts";
import type { Trial } from "./trial.ts";

const WARM_UP_SECONDS = 0.5;

const trial = workerData as Trial;
const highs = trial.work === "highs" ? await (await import("highs")).default() : undefined;

function wholly(instance: Instance, policy: CellPolicy, solver: "auto" | "highs"): Totals {
  const [{ offline, reward, failure, fallbacks }] = replicate(() => instance, [policy], solver);
  if (failure || fallbacks > 0)
    throw new Error(`Replication ${instance.replication} left the fast path: ${failure}`);
  return { offline, reward };
}

function work(instance: Instance, policy: CellPolicy): Totals | undefined {
  if (highs) return playWithHighs(highs, instance, policy.name as ResolvingPolicy);
  if (trial.work === "replication") return wholly(instance, policy, "auto");
  instance.sample(1);
  if (trial.work === "floor") runEpisode(instance, policy, "auto");
  return undefined;
}

/** Throws unless the fast path gives what the HiGHS loop gave on the same instance. */
async function check(instance: Instance, policy: CellPolicy, loop: Totals): Promise<void> {
  const ours = wholly(instance, policy, "auto");
  // The plain loop settles a tie by rounding and by HiGHS's choice of a price. Our own use of HiGHS
  // settles it by the policy's rule.
  const { reward } = loop.tied ? await withHighs(() => wholly(instance, policy, "highs")) : loop;
  const theirs = { offline: loop.offline, reward };
  for (const measure of ["offline", "reward"] as const) {
    if (Math.abs(ours[measure] / theirs[measure] - 1) < 1e-9) continue;
    throw new Error(`The ${measure} is ${ours[measure]}, but ${theirs[measure]} with HiGHS.`);
  }
}

async function timePerOrder(text: string, seconds: number, isChecked: boolean): Promise<number> {
  const { study } = await readStudy("bench", { text });
  const [cell] = study.cells;
  const [policy] = cell.policies;
  const model = modelOf(study, cell);
  const draw = createInstanceSampler(model, study.seed, { reusesBuffers: true });
  const done: (Totals | undefined)[] = [];
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  do done.push(work(draw(done.length + 1), policy));
  while (performance.now() - start < 1000 * seconds);
  // The clock also counts other processes, and CPU time V8's own threads. Neither counts too little.
  const { user, system } = process.cpuUsage(cpu);
  const micros = Math.min(1000 * (performance.now() - start), user + system);
  for (const [at, totals] of isChecked ? done.entries() : []) {
    if (totals) await check(draw(at + 1), policy, totals);
  }
  return micros / done.length / model.n;
}

await timePerOrder(trial.warmUp ?? trial.study, WARM_UP_SECONDS, false);
parentPort?.postMessage(await timePerOrder(trial.study, trial.seconds, highs !== undefined));
