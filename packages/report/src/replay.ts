import { type Instance, isFailure, Play, type Result, regretOf } from "@regretlab/simulation";
import type { Cell, LabelledPolicy, Study } from "@regretlab/study";
import { rounded, toCsv, type Value } from "./text.ts";

/** One replication, with each policy's result in it. */
export interface Replay {
  readonly study: Study;
  readonly cell: Cell;
  readonly instance: Instance;
  readonly policies: readonly LabelledPolicy[];
  readonly results: readonly Result[];
}

/** A row for every order is no table for a paper. */
export const REPLAY_FORMATS = ["table", "json", "csv"] as const;

const STEPS_AT_ONCE = 100;

interface Step {
  readonly j: number;
  /** Under Poisson arrivals. */
  readonly time: number | undefined;
  readonly reward: number;
  readonly consumption: number[];
  /** Null where the policy had none. */
  readonly price: (number | null)[];
  readonly wanted: boolean;
  readonly accepted: boolean;
  /** After the decision. */
  readonly stock: number[];
}

/** The replay in pieces, one order at a time: a million of them need not fit in memory. */
export function replayText(
  replay: Replay,
  format: (typeof REPLAY_FORMATS)[number],
): Iterable<string> {
  return { table: asTable, json: asJson, csv: asCsv }[format](replay);
}

/** Ends early at a failure, which the policy's result reports. */
function* stepsOf(
  { study, instance, results }: Replay,
  policy: LabelledPolicy,
  at: number,
): Generator<Step> {
  let play: Play | undefined;
  try {
    play = new Play(instance, policy, study.solver);
    for (const steps: Step[] = []; !play.isOver; ) {
      try {
        takeSteps(play, instance, steps);
      } finally {
        yield* steps.splice(0);
      }
    }
  } catch (error) {
    if (!(isFailure(error) && results[at].failure)) throw error;
  } finally {
    play?.decider.dispose();
  }
}

function takeSteps(play: Play, { orders }: Instance, steps: Step[]): void {
  const { decider } = play;
  play.repeat(() => {
    play.step(false);
    const { j, wanted, accepted } = decider;
    steps.push({
      j,
      time: orders.times?.[j - 1],
      reward: orders.rewards[j - 1],
      consumption: [...decider.consumption],
      price: [...decider.price].map((entry) => (Number.isNaN(entry) ? null : entry)),
      wanted,
      accepted,
      stock: [...decider.stock.left],
    });
    return steps.length < STEPS_AT_ONCE;
  });
}

function header({ cell, instance }: Replay): string[] {
  const each = (name: string): string[] => cell.capacity.map((_, i) => `${name}_${i + 1}`);
  return [
    "j",
    ...(instance.orders.times ? ["time"] : []),
    "reward",
    ...each("a"),
    ...each("price"),
    "decision",
    ...each("stock"),
  ];
}

function valuesOf({ j, time, reward, consumption, price, wanted, accepted, stock }: Step): Value[] {
  const decision = accepted ? "accept" : wanted ? "no room" : "reject";
  return [
    j,
    ...(time === undefined ? [] : [time]),
    reward,
    ...consumption,
    ...price,
    decision,
    ...stock,
  ];
}

function* asCsv(replay: Replay): Generator<string> {
  yield toCsv([["policy", ...header(replay)]]);
  for (const [at, policy] of replay.policies.entries()) {
    for (const step of stepsOf(replay, policy, at))
      yield toCsv([[policy.label, ...valuesOf(step)]]);
  }
}

function* asTable(replay: Replay): Generator<string> {
  const show = (value: Value, at: number): string =>
    (typeof value === "number" && at > 0 ? rounded(value, 6) : String(value ?? "-")).padStart(10);
  const line = (values: readonly Value[]): string => `${values.map(show).join(" ")}\n`;
  for (const [at, policy] of replay.policies.entries()) {
    const { offline, reward, failure } = replay.results[at];
    const totals = `offline ${rounded(offline)}, reward ${rounded(reward)}, regret ${rounded(regretOf(offline, reward))}`;
    yield `${at > 0 ? "\n" : ""}${policy.label}: ${failure ? "failed" : totals}\n${line(header(replay))}`;
    for (const step of stepsOf(replay, policy, at)) yield line(valuesOf(step));
  }
}

function* asJson(replay: Replay): Generator<string> {
  const { study, cell, instance, results } = replay;
  const opened = (fields: object, list: string): string =>
    `${JSON.stringify(fields).slice(0, -1)},"${list}":[`;
  const { params, capacity } = cell;
  const { offline } = results[0];
  yield opened(
    { study: study.name, params, replication: instance.replication, capacity, offline },
    "results",
  );
  for (const [at, policy] of replay.policies.entries()) {
    const { reward, failure } = results[at];
    const totals = { policy: policy.label, reward, regret: regretOf(offline, reward), failure };
    yield `${at > 0 ? "," : ""}\n${opened(totals, "orders")}`;
    for (const step of stepsOf(replay, policy, at))
      yield `${step.j > 1 ? "," : ""}\n${JSON.stringify(step)}`;
    yield "]}";
  }
  yield "]}\n";
}
