import { decisionOf, simulateSteps } from "@regretlab/analysis";
import { rounded } from "@regretlab/base";
import type { Problem } from "@regretlab/datasets";
import type { Instance, Offline } from "@regretlab/simulation";
import type { LabelledPolicy, Study } from "@regretlab/study";
import { type Table, toCsv } from "./table.ts";

/** What a policy made of recorded orders. */
export interface Played {
  readonly policy: LabelledPolicy;
  readonly reward: number;
  readonly regret: number;
  readonly accepted: number;
  /** Of each resource. */
  readonly use: readonly number[];
  readonly fallbacks: number;
  readonly decisions: string;
}

export interface Backtest {
  readonly problem: Problem;
  readonly instance: Instance;
  readonly solver: Study["solver"];
  readonly offline: Offline;
  /** How the sample's orders are set against the log's, if there is a sample. */
  readonly alignment?:
    | { by: "time" | "position"; origin: string | null; sampleOrigin: string | null }
    | undefined;
  readonly played: readonly Played[];
}

const PIECE_LENGTH = 1 << 16;

function shareOf(reward: number, { value }: Offline): number | null {
  return value > 0 ? Math.min(1, reward / value) : null;
}

export function backtestJson({ problem, instance, offline, alignment, played }: Backtest): object {
  return {
    offline: offline.value,
    n: instance.orders.count,
    resources: problem.resources,
    capacity: [...instance.capacity],
    prices: offline.prices,
    alignment: alignment ?? null,
    results: played.map(({ policy, reward, ...rest }) => ({
      policy: policy.label,
      reward,
      share: shareOf(reward, offline),
      ...rest,
    })),
  };
}

export function fullBacktest({ problem, offline, played }: Backtest): Table {
  const each = (what: string): string[] => problem.resources.map((name) => `${what}_${name}`);
  return [
    [
      "policy",
      "offline",
      "reward",
      "regret",
      "decisions",
      "share",
      ...each("use"),
      ...each("price"),
    ],
    ...played.map(({ policy, reward, regret, decisions, use }) => [
      policy.label,
      offline.value,
      reward,
      regret,
      decisions,
      shareOf(reward, offline),
      ...use,
      ...offline.prices,
    ]),
  ];
}

/** For reading: the policies, then the resources with each policy's use of them. */
export function readableBacktest({ problem, instance, offline, played }: Backtest): Table[] {
  const policies = played.map(({ policy, accepted, reward, regret }) => {
    const share = shareOf(reward, offline);
    return [
      policy.label,
      accepted,
      ...[offline.value, reward, regret].map((value) => rounded(value)),
      share === null ? null : `${(100 * share).toFixed(2)}%`,
    ];
  });
  const resources = problem.resources.map((name, i) => [
    name,
    rounded(instance.capacity[i]),
    rounded(offline.prices[i], 6),
    ...played.map(({ use }) => rounded(use[i], 8)),
  ]);
  return [
    [["policy", "accepted", "offline", "reward", "regret", "share"], ...policies],
    [
      ["resource", "capacity", "price", ...played.map(({ policy }) => `${policy.label} use`)],
      ...resources,
    ],
  ];
}

/** Every decision, in small pieces. `price` is what the order had to beat: a·p. */
export function* decisionsCsv({ problem, instance, solver, played }: Backtest): Generator<string> {
  const { rows, resources, orders } = problem;
  const header = ["policy", "j", "row", "time", "reward", "decision", "price"];
  let piece = toCsv([[...header, ...resources.map((name) => `price_${name}`)]]);
  for (const { policy } of played) {
    const label = toCsv([[policy.label]]).slice(0, -1);
    for (const step of simulateSteps(instance, policy, solver)) {
      const { j, reward, consumption, price } = step;
      const total = price.includes(null)
        ? null
        : consumption.reduce((sum, amount, i) => sum + amount * (price[i] ?? 0), 0);
      const cells = [
        label,
        j,
        rows?.[j - 1],
        orders.times?.[j - 1],
        reward,
        decisionOf(step),
        total,
      ];
      piece += `${cells.join(",")},${price.join(",")}\n`;
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = "";
    }
  }
  yield piece;
}
