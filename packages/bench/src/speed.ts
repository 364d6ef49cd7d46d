import { type Instance, instancesOf, type Result, replicate } from "@regretlab/simulation";
import { modelOf, parseStudy } from "@regretlab/study";
import loadHighs from "highs";
import { type Figure, RESOLVING_POLICIES, type ResolvingPolicy, seasonal } from "./figure.ts";
import { playWithHighs } from "./highs-loop.ts";

const SMALL = 10_000;
const LARGE = 1_000_000;
/** Each time is the least of three rounds, since other work on the machine can only add to it. */
const ROUNDS = [1, 2, 3];

function prepare(
  policy: string,
  n: number,
): { draw(r: number): Instance; play(r: number): Result } {
  const study = parseStudy(seasonal(policy, n, 1), "bench");
  const [cell] = study.cells;
  const draw = instancesOf(modelOf(study, cell), study.seed);
  return { draw, play: (r) => replicate(() => draw(r), cell.policies, "auto")[0] };
}

/** Microseconds for one order of a whole replication, after a warm-up. */
export function timePerOrder(policy: string, n: number, replications: number): number {
  const warmUp = prepare(policy, SMALL);
  for (let r = 1; r <= 20; r++) warmUp.play(r);
  const { play } = prepare(policy, n);
  const start = performance.now();
  for (let r = 1; r <= replications; r++) {
    const { failure, fallbacks } = play(r);
    if (failure || fallbacks > 0)
      throw new Error(`Replication ${r} left the fast path: ${failure}`);
  }
  return (1000 * (performance.now() - start)) / replications / n;
}

/** A study that takes about that long on so many threads. */
export function thirtySeconds(policy: string, threads: number): string {
  const replications = Math.ceil((threads * 30e6) / SMALL / timePerOrder(policy, SMALL, 50));
  return seasonal(policy, SMALL, replications);
}

async function highsTimePerOrder(policy: ResolvingPolicy): Promise<number> {
  const highs = await loadHighs();
  playWithHighs(highs, prepare(policy, 1000).draw(1), policy);
  const { draw, play } = prepare(policy, SMALL);
  const start = performance.now();
  const baseline = playWithHighs(highs, draw(1), policy);
  const time = (1000 * (performance.now() - start)) / SMALL;
  const ours = play(1);
  for (const measure of ["offline", "reward"] as const) {
    if (Math.abs(ours[measure] / baseline[measure] - 1) < 1e-9) continue;
    throw new Error(`The ${measure} is ${ours[measure]}, but ${baseline[measure]} with HiGHS.`);
  }
  return time;
}

export async function measureSpeed(): Promise<Figure[]> {
  // Once WebAssembly's memory has grown, V8 checks every typed array in the thread for having been
  // detached. A thread on the fast path never loads HiGHS, so that path is timed first.
  const ours = RESOLVING_POLICIES.map((policy) => ({
    policy,
    small: Math.min(...ROUNDS.map(() => timePerOrder(policy, SMALL, 100))),
    large: Math.min(...ROUNDS.map(() => timePerOrder(policy, LARGE, 2))),
  }));
  const figures: Figure[] = [];
  for (const { policy, small, large } of ours) {
    const times: number[] = [];
    for (const _ of ROUNDS) times.push(await highsTimePerOrder(policy));
    figures.push(...ratios(policy, small, large, Math.min(...times)));
  }
  return figures;
}

function ratios(policy: string, small: number, large: number, highs: number): Figure[] {
  const unit = "µs an order";
  return [
    { what: `${policy}, HiGHS loop, n = 10,000`, value: highs, unit },
    { what: `${policy}, n = 10,000`, value: small, unit },
    { what: `${policy}, n = 1,000,000`, value: large, unit },
    {
      what: `${policy}, speed against the HiGHS loop`,
      value: highs / small,
      unit: "times",
      atLeast: 300,
    },
    {
      what: `${policy}, time an order, large n against small`,
      value: large / small,
      unit: "times",
      atMost: 2,
    },
  ];
}
