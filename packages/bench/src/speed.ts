import { join, resolve } from "node:path";
import { grouped } from "@regretlab/base";
import { type Figure, type ResolvingPolicy, seasonal } from "./figure.ts";
import { ALL_TIED, EXAMPLE_1, SPARSE, seasonalModel, studyOf, TWENTY_TYPES } from "./models.ts";
import { type Trial, timeTrial } from "./trial.ts";

const SMALL = 10_000;
const LARGE = 1_000_000;
const POLICY = "single-sample";
const NETWORK = "rm_600_4_1.2_8.0";
/** Both sides of a ratio are means over at least this long. One HiGHS loop may be far longer. */
const SECONDS = 3;

function time(work: Trial["work"], model: object, policy: string, n?: number): Promise<number> {
  const warmUp = n ? studyOf(model, policy, work === "highs" ? 1000 : SMALL) : undefined;
  return timeTrial({ work, study: studyOf(model, policy, n), warmUp, seconds: SECONDS });
}

const perOrder = (what: string, value: number): Figure => ({ what, value, unit: "µs an order" });

/** A study that takes about that long on so many threads. */
export async function thirtySeconds(policy: string, threads: number): Promise<string> {
  const micros = await time("replication", seasonalModel(5), policy, SMALL);
  return seasonal(policy, SMALL, Math.ceil((threads * 30e6) / SMALL / micros));
}

async function againstHighs(
  name: string,
  atLeast: number,
  model: object,
  policy: ResolvingPolicy,
  n?: number,
): Promise<Figure[]> {
  const what = n ? `${name}, n = ${grouped(n)}` : name;
  const ours = await time("replication", model, policy, n);
  const highs = await time("highs", model, policy, n);
  return [
    perOrder(what, ours),
    perOrder(`${what}, HiGHS loop`, highs),
    { what: `${what}, speed against the HiGHS loop`, value: highs / ours, unit: "times", atLeast },
  ];
}

async function growth(name: string, model: object, policy: string, n: number): Promise<Figure[]> {
  const small = await time("replication", model, policy, SMALL);
  const large = await time("replication", model, policy, n);
  return [
    perOrder(`${name}, n = ${grouped(n)}`, large),
    {
      what: `${name}, time an order, n = ${grouped(n)} against ${grouped(SMALL)}`,
      value: large / small,
      unit: "times",
      atMost: 2,
    },
  ];
}

export async function measureSpeed(policy: ResolvingPolicy): Promise<Figure[]> {
  const [name, model] = [`${policy}, m = 5`, seasonalModel(5)];
  return [
    ...(await againstHighs(name, policy === POLICY ? 1500 : 1000, model, policy, SMALL)),
    ...(await growth(name, model, policy, LARGE)),
  ];
}

export async function measureFloor(): Promise<Figure[]> {
  const floor = await time("floor", seasonalModel(5), "dual-descent", LARGE);
  const whole = await time("replication", seasonalModel(5), POLICY, LARGE);
  const what = `m = 5, n = ${grouped(LARGE)}`;
  return [
    perOrder(`${what}, the floor: both paths and a pass of dual-descent`, floor),
    {
      what: `${what}, ${POLICY} against the floor`,
      value: whole / floor,
      unit: "times",
      atMost: 5,
    },
  ];
}

export function measureWide(): Promise<Figure[]> {
  return againstHighs("m = 20", 200, seasonalModel(20), POLICY, SMALL);
}

export function measureSparse(): Promise<Figure[]> {
  return againstHighs("3 resources of 100", 20, SPARSE, POLICY, SMALL);
}

export async function measureAirline(): Promise<Figure[]> {
  const data = process.env.REGRETLAB_DATA;
  if (!data) {
    const skipped = `set REGRETLAB_DATA to a folder with network/${NETWORK}.txt`;
    return [
      {
        what: `${NETWORK}, speed against the HiGHS loop`,
        value: Number.NaN,
        unit: "times",
        skipped,
      },
    ];
  }
  const file = join(resolve(data), "network", `${NETWORK}.txt`);
  return againstHighs(NETWORK, 50, { file }, POLICY);
}

export async function measureTies(): Promise<Figure[]> {
  return [
    ...(await growth("20 order types", TWENTY_TYPES, POLICY, 100_000)),
    ...(await growth("reward = Σa", ALL_TIED, POLICY, 100_000)),
  ];
}

export async function measureDraws(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, model, n] of [
    ["Example 1", EXAMPLE_1, SMALL],
    ["m = 5", seasonalModel(5), 100],
    ["m = 5", seasonalModel(5), SMALL],
    ["3 resources of 100", SPARSE, SMALL],
  ] as const) {
    const what = `${name}, n = ${grouped(n)}, drawing both paths`;
    figures.push(perOrder(what, await time("draws", model, POLICY, n)));
  }
  return figures;
}
