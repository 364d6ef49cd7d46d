// Times one trial.
import { parentPort, workerData } from "node:worker_threads";
import { withHighs } from "@regretlab/lp";
import { createInstanceSampler, type Instance, replicate, runEpisode } from "@regretlab/simulation";
import { type CellPolicy, modelOf, readStudy } from "@regretlab/study";
import { playWithHighs, type Totals } from "./highs-loop.ts";
import { startTimer } from "./measure.ts";

export interface Trial {
  /** One cell and one policy. */
  readonly study: string;
  /** The same study with fewer orders. */
  readonly warmUp: string;
  /**
   * `replication` is all of one, on the fast path, and `highs` the same by a plain HiGHS loop.
   * `draws` is both paths, and `floor` adds a pass of the policy, without the offline optimum.
   */
  readonly work: "replication" | "highs" | "draws" | "floor";
}

const WARM_UP_SECONDS = 0.5;
/** Replications are timed until this long has passed. One HiGHS loop may take far longer. */
const TIMED_SECONDS = 3;

const trial = workerData as Trial;
const highs = trial.work === "highs" ? await (await import("highs")).default() : undefined;

function replicateOnce(instance: Instance, policy: CellPolicy, solver: "auto" | "highs"): Totals {
  const [{ offline, reward, failure, metrics }] = replicate(() => instance, [policy], solver);
  if (failure || Number(metrics.fallbacks) > 0)
    throw new Error(`Replication ${instance.replication} left the fast path: ${failure}`);
  return { offline, reward };
}

function work(instance: Instance, policy: CellPolicy): Totals | undefined {
  if (highs) return playWithHighs(highs, instance, policy.name);
  if (trial.work === "replication") return replicateOnce(instance, policy, "auto");
  instance.sample(1);
  if (trial.work === "floor") runEpisode(instance, policy, "auto");
  return undefined;
}

/** Throws unless the fast path gives what the HiGHS loop gave on the same instance. */
async function check(instance: Instance, policy: CellPolicy, loop: Totals): Promise<void> {
  const ours = replicateOnce(instance, policy, "auto");
  // The plain loop settles a tie by rounding and by HiGHS's choice of a price. Our own use of HiGHS
  // settles it by the policy's rule.
  const { reward } = loop.tied
    ? await withHighs(() => replicateOnce(instance, policy, "highs"))
    : loop;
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
  const [start, elapsed] = [performance.now(), startTimer()];
  do done.push(work(draw(done.length + 1), policy));
  while (performance.now() - start < 1000 * seconds);
  // The clock also counts other processes, and CPU time V8's own threads. Neither counts too little.
  const micros = 1e6 * Math.min(...elapsed());
  for (const [at, totals] of isChecked ? done.entries() : []) {
    if (totals) await check(draw(at + 1), policy, totals);
  }
  return micros / done.length / model.n;
}

await timePerOrder(trial.warmUp, WARM_UP_SECONDS, false);
parentPort?.postMessage(await timePerOrder(trial.study, TIMED_SECONDS, highs !== undefined));
