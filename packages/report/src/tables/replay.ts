import type { Replay } from "@regretlab/analysis";
import type { ReplayStep } from "@regretlab/api";
import { rounded } from "@regretlab/base";
import { describeCell, findScenario, SCENARIO } from "@regretlab/study";
import { printable, printableJson, toCsv, type Value } from "./table.ts";
import { labelWithTuned, listTunedOptions, tunedHeader, tunedValues } from "./tuned.ts";

/** A row for every order is no table for a paper. */
export const REPLAY_FORMATS = ["table", "json", "csv"] as const;

/** The replay in pieces, one order at a time: a million of them need not fit in memory. */
export function replayText(
  replay: Replay,
  format: (typeof REPLAY_FORMATS)[number],
): Iterable<string> {
  return { table: asTable, json: asJson, csv: asCsv }[format](replay);
}

export function replayHeader({ cell, instance }: Replay): string[] {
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

export function stepValues(step: ReplayStep): Value[] {
  const { j, time, reward, consumption, price, stock } = step;
  return [
    j,
    ...(time === undefined ? [] : [time]),
    reward,
    ...consumption,
    ...price,
    decisionOf(step),
    ...stock,
  ];
}

function* asCsv(replay: Replay): Generator<string> {
  const { study, cell, results } = replay;
  const axes = study.scenarios ? [SCENARIO] : [];
  const options = listTunedOptions(results.map(({ policy }) => policy));
  yield toCsv([[...axes, "policy", ...replayHeader(replay), ...tunedHeader(options)]]);
  for (const { policy, steps } of results) {
    const start = [...axes.map((name) => cell.params[name]), policy.label];
    const end = tunedValues(options, policy);
    for (const step of steps()) yield toCsv([[...start, ...stepValues(step), ...end]]);
  }
}

function* asTable(replay: Replay): Generator<string> {
  const show = (value: Value, at: number): string =>
    (typeof value === "number" && at > 0 ? rounded(value, 6) : String(value ?? "-")).padStart(10);
  const line = (values: readonly Value[]): string => `${values.map(show).join(" ")}\n`;
  const { study, cell, instance } = replay;
  if (study.scenarios) yield `${printable(describeCell(cell.params))}\n`;
  if (findScenario(study, cell).model.instance?.capacity) {
    yield `capacity as drawn: ${Array.from(instance.capacity, (amount) => rounded(amount)).join(", ")}\n`;
  }
  for (const [
    at,
    { policy, offline, reward, regret, failure, steps },
  ] of replay.results.entries()) {
    const totals = `offline ${rounded(offline)}, reward ${rounded(reward)}, regret ${rounded(regret)}`;
    yield `${at > 0 ? "\n" : ""}${printable(labelWithTuned(policy.label, policy))}: ${failure ? "failed" : totals}\n${line(replayHeader(replay))}`;
    for (const step of steps()) yield line(stepValues(step));
  }
}

function* asJson(replay: Replay): Generator<string> {
  const { study, cell, instance, results } = replay;
  const opened = (fields: object, list: string): string =>
    `${printableJson(JSON.stringify(fields)).slice(0, -1)},"${list}":[`;
  const [{ params }, capacity] = [cell, [...instance.capacity]];
  const { offline } = results[0];
  yield opened(
    { study: study.name, params, replication: instance.replication, capacity, offline },
    "results",
  );
  for (const [at, { policy, reward, regret, failure, steps }] of results.entries()) {
    const totals = { policy: policy.label, tuned: policy.tuned, reward, regret, failure };
    yield `${at > 0 ? "," : ""}\n${opened(totals, "orders")}`;
    for (const step of steps()) yield `${step.j > 1 ? "," : ""}\n${JSON.stringify(step)}`;
    yield "]}";
  }
  yield "]}\n";
}

export function decisionOf({ wanted, accepted }: ReplayStep): string {
  return accepted ? "accept" : wanted ? "no room" : "reject";
}
