import type { Effect, Sensitivity, Variation } from "@regretlab/api";
import { createStreams } from "@regretlab/simulation";
import {
  type Estimate,
  morrisEffects,
  type ResponseVariance,
  sobolIndices,
} from "@regretlab/stats";
import { type ResultReader, roundingOf } from "@regretlab/store";
import { type Cell, cellsAtAPoint, type Design, type Study } from "@regretlab/study";
import { nameMetric } from "../estimates/estimates.ts";

/** Replications are dealt into this many groups, whose differences show the noise. */
const GROUPS = 32;

export function analyseSensitivity(reader: ResultReader): Sensitivity {
  const study = reader.study as Study & { design: Design };
  const { design, cells, axes } = study;
  const size = design.points * cellsAtAPoint(design);
  const found: { results: Effect[]; variances: Variation[] } = { results: [], variances: [] };
  for (let start = 0; start < cells.length; start += size) {
    const own = cells.slice(start, start + size);
    const held = axes.filter((name) => !Object.hasOwn(design.ranges, name));
    const params = Object.fromEntries(held.map((name) => [name, own[0].params[name]]));
    for (const [at, { label: policy }] of own[0].policies.entries()) {
      const { points, rounding, ...counts } = reader.store.snapshot(() =>
        readPoints(reader, design, own, at),
      );
      const variation = { params, policy, points: points.length, ...counts };
      if (points.length < 2) {
        found.variances.push(variation);
        continue;
      }
      const { variance, noise, each } = estimateEffects(study, points, rounding);
      found.variances.push({ ...variation, variance, noise });
      for (const [i, parameter] of Object.keys(design.ranges).entries()) {
        found.results.push({ params, policy, parameter, ...each[i], noise });
      }
    }
  }
  return { ...nameMetric(reader), ...found };
}

interface Point {
  readonly cells: readonly Cell[];
  /** For each cell, the mean of each group. */
  readonly responses: readonly Float64Array[];
}

/** A point is left out if a group of one of its cells has no result. */
function readPoints(
  reader: ResultReader,
  design: Design,
  cells: readonly Cell[],
  policy: number,
): Pick<Variation, "failed" | "missing" | "noValue" | "firstFailure"> & {
  points: Point[];
  rounding: number;
} {
  const { replications } = reader.study;
  const groups = Math.min(GROUPS, replications);
  const size = cellsAtAPoint(design);
  const all = new Float64Array(cells.length * groups);
  const counts = new Float64Array(groups);
  const points: Point[] = [];
  let [failed, stored, used, offlines, sum] = [0, 0, 0, 0, 0];
  let firstFailure: Variation["firstFailure"];
  const readMeans = (cell: Cell, at: number): Float64Array => {
    const means = all.subarray(at * groups, (at + 1) * groups);
    counts.fill(0);
    for (const block of reader.read(cell, cell.policies[policy])) {
      const { first, offline, failures } = block;
      const values = block.column(reader.metric);
      [failed, stored] = [failed + failures.length, stored + values.length];
      firstFailure ??= failures[0] && { ...failures[0], params: cell.params };
      for (let k = 0; k < values.length; k++) {
        if (Number.isNaN(values[k])) continue;
        const group = (first + k) % groups;
        means[group] += values[k];
        counts[group]++;
        used++;
        offlines += offline[k];
        sum += Math.abs(values[k]);
      }
    }
    for (let group = 0; group < groups; group++) means[group] /= counts[group];
    return means;
  };
  const means = withoutLostGroups(cells.map(readMeans), groups);
  for (let start = 0; start < cells.length; start += size) {
    const responses = means.slice(start, start + size);
    if (responses.some((own) => own.length === 0 || own.includes(Number.NaN))) continue;
    points.push({ cells: cells.slice(start, start + size), responses });
  }
  const missing = cells.length * replications - stored;
  return {
    points,
    rounding: roundingOf(reader.metric, sum / used, offlines / used, 0),
    failed,
    missing,
    ...(used + failed < stored && { noValue: stored - failed - used }),
    firstFailure,
  };
}

/** Draws are shared, so a replication that fails in one cell often fails in all. */
function withoutLostGroups(means: Float64Array[], groups: number): Float64Array[] {
  const counts = new Int32Array(groups);
  for (const own of means) {
    for (let group = 0; group < groups; group++) if (!Number.isNaN(own[group])) counts[group]++;
  }
  const least = 0.9 * Math.max(...counts);
  if (counts.every((count) => count >= least)) return means;
  return means.map((own) => own.filter((_, group) => counts[group] >= least));
}

function estimateEffects(
  { design, seed, confidence }: Study & { design: Design },
  points: readonly Point[],
  rounding: number,
): ResponseVariance & { each: Omit<Effect, "params" | "policy" | "parameter" | "noise">[] } {
  const stream = createStreams(seed, 0, 1, "design")("bootstrap");
  const resampling = { confidence, rounding, uniform: (): number => stream.uniform() };
  const responses = points.map((point) => point.responses);
  if (design.method === "sobol") {
    const { indices, ...spread } = sobolIndices(responses, resampling);
    return { ...spread, each: indices.map((one) => ({ ...one, coversZero: coversZero(one) })) };
  }
  const steps = points.map(({ cells: [a, ...moved] }) =>
    Object.entries(design.ranges).map(
      ([name, [low, high]], i) =>
        (Number(moved[i].params[name]) - Number(a.params[name])) / (high - low),
    ),
  );
  const { effects, ...spread } = morrisEffects(responses, steps, resampling);
  const each = effects.map((intervals) => ({
    mu: intervals.mu.mean,
    muStar: intervals.muStar.mean,
    sigma: intervals.sigma.mean,
    intervals,
    coversZero: coversZero(intervals),
  }));
  return { ...spread, each };
}

/** An estimate that is undefined cannot be told from 0 either. */
function coversZero(estimates: Record<string, Estimate>): Record<string, boolean> {
  const covers = ({ low, high }: Estimate): boolean =>
    Number(low) <= 1e-12 && Number(high) >= -1e-12;
  return Object.fromEntries(Object.entries(estimates).map(([name, one]) => [name, covers(one)]));
}
