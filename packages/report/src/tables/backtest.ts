import type { PlayedBacktest } from "@regretlab/analysis";
import type { Backtest } from "@regretlab/api";
import { rounded } from "@regretlab/base";
import { decisionOf } from "./replay.ts";
import { type Table, toCsv } from "./table.ts";

const PIECE_LENGTH = 1 << 16;

/** Every number in full, for CSV. */
export function fullBacktest({ resources, offline, prices, results }: Backtest): Table {
  const each = (what: string): string[] => resources.map((name) => `${what}_${name}`);
  const header = ["policy", "offline", "reward", "regret", "decisions", "share"];
  return [
    [...header, ...each("use"), ...each("price")],
    ...results.map(({ policy, reward, regret, decisions, share, use }) => [
      ...[policy, offline, reward, regret, decisions, share],
      ...[...use, ...prices],
    ]),
  ];
}

/** For reading: the policies, then the resources with each policy's use of them. */
export function readableBacktest(backtest: Backtest): Table[] {
  const { capacity, offline, prices, results } = backtest;
  const policies = results.map(({ policy, accepted, reward, regret, share }) => [
    policy,
    accepted,
    ...[offline, reward, regret].map((value) => rounded(value)),
    share === null ? null : `${(100 * share).toFixed(2)}%`,
  ]);
  const resources = backtest.resources.map((name, i) => [
    name,
    rounded(capacity[i]),
    rounded(prices[i], 6),
    ...results.map(({ use }) => rounded(use[i], 8)),
  ]);
  return [
    [["policy", "accepted", "offline", "reward", "regret", "share"], ...policies],
    [
      ["resource", "capacity", "price", ...results.map(({ policy }) => `${policy} use`)],
      ...resources,
    ],
  ];
}

/** Every decision, in small pieces. `price` is what the order had to beat: a·p. */
export function* decisionsCsv({ problem, summary, steps }: PlayedBacktest): Generator<string> {
  const { rows, resources } = problem;
  const header = ["policy", "j", "row", "time", "reward", "decision", "price"];
  let piece = toCsv([[...header, ...resources.map((name) => `price_${name}`)]]);
  for (const [at, { policy }] of summary.results.entries()) {
    const label = toCsv([[policy]]).slice(0, -1);
    for (const step of steps(at)) {
      const { j, time, reward, consumption, price } = step;
      const total = price.includes(null)
        ? null
        : consumption.reduce((sum, amount, i) => sum + amount * (price[i] ?? 0), 0);
      const cells = [label, j, rows?.[j - 1], time, reward, decisionOf(step), total];
      piece += `${cells.join(",")},${price.join(",")}\n`;
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = "";
    }
  }
  yield piece;
}
