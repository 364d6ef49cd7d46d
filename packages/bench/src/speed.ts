// The time per order of a replication on one thread.
import { once } from "node:events";
import { resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { grouped } from "@regretlab/base";
import { findDataFolder, record } from "./measure.ts";
import {
  ALL_TIED,
  EXAMPLE_1,
  RESOLVING_POLICIES,
  seasonalModel,
  seasonalStudy,
  studyText,
  TWENTY_TYPES,
} from "./models.ts";
import type { Trial } from "./thread.ts";

const SMALL = 10_000;
const LARGE = 1_000_000;
const POLICY = "single-sample";
const NETWORK = "network/rm_600_4_1.2_8.0.txt";
const PER_ORDER = "µs per order";

/**
 * Microseconds per order, in a new thread, as in a run. In a shared thread, code that was optimised
 * for an earlier model, or a HiGHS that was loaded earlier, would slow it.
 */
async function time(
  work: Trial["work"],
  model: object,
  n?: number,
  policy = POLICY,
): Promise<number> {
  const warmUp = studyText(model, policy, n && (work === "highs" ? 1000 : SMALL));
  const workerData: Trial = { work, study: studyText(model, policy, n), warmUp };
  const thread = new Worker(new URL("bench-thread.js", import.meta.url), { workerData });
  const [micros] = await once(thread, "message");
  await thread.terminate();
  return micros;
}

export async function sizeThirtySecondStudy(policy: string, threads: number): Promise<string> {
  const micros = await time("replication", seasonalModel(5), SMALL, policy);
  return seasonalStudy(policy, SMALL, Math.ceil((threads * 30e6) / SMALL / micros));
}

export async function compareWithHighs(
  name: string,
  model: object,
  n?: number,
  policy = POLICY,
): Promise<void> {
  const what = n ? `${name}, n = ${grouped(n)}` : name;
  const ours = await time("replication", model, n, policy);
  const highs = await time("highs", model, n, policy);
  record(what, ours, PER_ORDER);
  record(`${what}, HiGHS loop`, highs, PER_ORDER);
  record(`${what}, speed-up`, highs / ours, "times");
}

async function measureScaling(
  name: string,
  model: object,
  n: number,
  policy = POLICY,
): Promise<void> {
  const small = await time("replication", model, SMALL, policy);
  const large = await time("replication", model, n, policy);
  record(`${name}, n = ${grouped(n)}`, large, PER_ORDER);
  record(`${name}, against n = ${grouped(SMALL)}`, large / small, "times");
}

export async function measureSpeed(): Promise<void> {
  for (const policy of RESOLVING_POLICIES) {
    await compareWithHighs(`${policy}, m = 5`, seasonalModel(5), SMALL, policy);
    await measureScaling(`${policy}, m = 5`, seasonalModel(5), LARGE, policy);
  }
}

export async function measureFloor(): Promise<void> {
  const floor = await time("floor", seasonalModel(5), LARGE, "dual-descent");
  const whole = await time("replication", seasonalModel(5), LARGE);
  record(`m = 5, n = ${grouped(LARGE)}, both paths and dual-descent`, floor, PER_ORDER);
  record(`${POLICY} against that`, whole / floor, "times");
}

export async function measureAirline(): Promise<void> {
  const data = findDataFolder(NETWORK);
  if (data) await compareWithHighs(NETWORK, { file: resolve(data, NETWORK) });
}

export async function measureTies(): Promise<void> {
  await measureScaling("20 order types", TWENTY_TYPES, 100_000);
  await measureScaling("reward = Σa", ALL_TIED, 100_000);
}

export async function measureDraws(): Promise<void> {
  record("m = 5, drawing both paths", await time("draws", seasonalModel(5), SMALL), PER_ORDER);
  record("Example 1, drawing both paths", await time("draws", EXAMPLE_1, SMALL), PER_ORDER);
}
