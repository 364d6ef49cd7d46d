import type { Effect, Sensitivity, Variation } from "@regretlab/api";
import { counted, firstFew, grouped, percent, quote, type Rounding } from "@regretlab/base";
import type { Estimate } from "@regretlab/stats";
import { type Design, describeCell } from "@regretlab/study";
import { PARTS, withMetricColumn } from "./cells.ts";
import type { Table, Value } from "./table.ts";

/** Above this share of noise, more replications help more than more points. */
const NOISY = 0.2;
const NAMED = 5;

function estimatesIn({ first, total, intervals }: Effect): [string, Estimate][] {
  return Object.entries(first && total ? { first, total } : { ...intervals });
}

function tabulateEffects(
  effects: readonly Effect[],
  metric: string | undefined,
  columns: (effect: Effect) => [header: string, value: Value][],
): Table {
  const lines = effects.map((effect): [string, Value][] => [
    ...Object.entries(effect.params),
    ["policy", effect.policy],
    ["parameter", effect.parameter],
    ...columns(effect),
  ]);
  const header = lines[0]?.map(([name]) => name) ?? ["policy", "parameter"];
  return withMetricColumn([header, ...lines.map((line) => line.map(([, value]) => value))], metric);
}

/** Every number in full, for CSV. */
export function fullSensitivity(effects: readonly Effect[], metric?: string): Table {
  return tabulateEffects(effects, metric, (effect) =>
    [...estimatesIn(effect), ["noise", effect.noise] as const].flatMap(([name, estimate]) =>
      PARTS.map((part): [string, Value] => [`${name}_${part}`, estimate[part]]),
    ),
  );
}

export function readableSensitivity(
  effects: readonly Effect[],
  confidence: number,
  round: Rounding,
  metric?: string,
): Table {
  const interval = `${percent(confidence)} interval`;
  return tabulateEffects(effects, metric, (effect) => [
    ...estimatesIn(effect).flatMap(([name, { mean, se, low, high }]): [string, Value][] => {
      // An effect that is 0 but for rounding is shown as 0.
      const shown = (value: number | null): string | null =>
        Math.abs(value ?? 1) < 1e-12 ? "0" : round(se, value);
      const mark = effect.coversZero[name] ? " *" : "";
      return [
        [name, shown(mean)],
        [interval, mean === null ? null : `[${shown(low)}, ${shown(high)}]${mark}`],
      ];
    }),
    ["noise", effect.noise.mean === null ? null : `${(100 * effect.noise.mean).toFixed(1)}%`],
  ]);
}

/** What a reader must know before trusting the indices. */
export function sensitivityNotes(
  { results, variances, metric = "regret" }: Sensitivity,
  { points }: Design,
  replications: number,
): string[] {
  const about = (test: (one: Variation) => boolean, note: string): string[] => {
    const names = variances
      .filter(test)
      .map(({ params, policy }) => [policy, describeCell(params)].filter(Boolean).join(" at "));
    return names.length > 0 ? [`${note}: ${firstFew(names, NAMED)}.`] : [];
  };
  const undefinedIn = new Set(
    results.flatMap(({ first, params, policy }) =>
      first?.mean === null ? `${policy} ${describeCell(params)}` : [],
    ),
  );
  const isMarked = results.some(({ coversZero }) => Object.values(coversZero).includes(true));
  const fewest = variances.reduce(
    (least, one) => (one.points < 2 ? least : Math.min(least, one.points)),
    points,
  );
  const noValue = variances.reduce((sum, one) => sum + (one.noValue ?? 0), 0);
  const few =
    replications === 1
      ? `One replication cannot show the noise: these are the effects on that one draw's ${metric}.`
      : "With under 10 replications, the intervals may leave out part of the noise.";
  return [
    ...(isMarked ? ["* The interval covers 0."] : []),
    ...(replications < 10 ? [few] : []),
    ...about(
      ({ params, policy }) => undefinedIn.has(`${policy} ${describeCell(params)}`),
      `No indices, since the ${metric} does not vary over the ranges by more than its noise`,
    ),
    ...about(
      ({ noise }) => Number(noise?.mean) > NOISY,
      `Over ${100 * NOISY}% of the variance is noise; raise replications`,
    ),
    ...about(
      (one) => Boolean(one.noValue),
      `The effects leave out ${counted(noValue, "result")} with no value of ${quote(metric)}, and may be biased`,
    ),
    ...about(
      (one) => one.points >= 2 && one.points < points,
      `Points were left out for lack of results, down to ${grouped(fewest)} of ${grouped(points)}, so the effects may be biased`,
    ),
    ...about((one) => one.points < 2, "No effects, since too few points have results"),
  ];
}
