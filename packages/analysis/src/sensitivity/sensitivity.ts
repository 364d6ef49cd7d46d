import { createStreams, regretOf } from "@regretlab/simulation";
import {
  type Estimate,
  morrisEffects,
  type ResponseVariance,
  sobolIndices,
} from "@regretlab/stats";
import { ROUNDING, type Store } from "@regretlab/store";
import { type Cell, cellsAtAPoint, type Design, type Failure, type Study } from "@regretlab/study";

/** Replications are dealt into this many groups, whose differences show the noise. */
const GROUPS = 32;

interface Subject {
  /** The axes that are not varied. */
  readonly params: Cell["params"];
  readonly policy: string;
}

/** What one parameter does to one policy's regret, as the JSON output has it. */
export interface Effect extends Subject {
  readonly parameter: string;
  readonly first?: Estimate;
  readonly total?: Estimate;
  readonly mu?: number | null;
  readonly muStar?: number | null;
  readonly sigma?: number | null;
  /** Morris's three, as estimates. */
  readonly intervals?: Readonly<Record<string, Estimate>>;
  readonly coversZero: Readonly<Record<string, boolean>>;
  readonly noise: Estimate;
}

export interface Variation extends Subject, Partial<ResponseVariance> {
  /** Those that could be used. */
  readonly points: number;
  readonly failed: number;
  readonly missing: number;
  readonly firstFailure?: Failure & { readonly params: Cell["params"] };
}

export interface Sensitivity {
  readonly results: Effect[];
  readonly variances: Variation[];
}

export function analyseSensitivity(study: Study & { design: Design }, store: Store): Sensitivity {
  const { design, cells, axes } = study;
  const size = design.points * cellsAtAPoint(design);
  const found: Sensitivity = { results: [], variances: [] };
  for (let start = 0; start < cells.length; start += size) {
    const own = cells.slice(start, start + size);
    const held = axes.filter((name) => !Object.hasOwn(design.ranges, name));
    const params = Object.fromEntries(held.map((name) => [name, own[0].params[name]]));
    for (const [at, { label: policy }] of own[0].policies.entries()) {
      const { points, rounding, ...counts } = store.snapshot(() => gather(study, own, at, store));
      const variation = { params, policy, points: points.length, ...counts };
      if (points.length < 2) {
        found.variances.push(variation);
        continue;
      }
      const { variance, noise, each } = analyse(study, points, rounding);
      found.variances.push({ ...variation, variance, noise });
      for (const [i, parameter] of Object.keys(design.ranges).entries()) {
        found.results.push({ params, policy, parameter, ...each[i], noise });
      }
    }
  }
  return found;
}

interface Point {
  readonly cells: readonly Cell[];
  /** For each cell, the mean regret of each group. */
  readonly responses: readonly Float64Array[];
}

/** A point is left out if a group of one of its cells has no result. */
function gather(
  { design, replications }: Study & { design: Design },
  cells: readonly Cell[],
  policy: number,
  store: Store,
): Pick<Variation, "failed" | "missing" | "firstFailure"> & { points: Point[]; rounding: number } {
  const groups = Math.min(GROUPS, replications);
  const size = cellsAtAPoint(design);
  const all = new Float64Array(cells.length * groups);
  const counts = new Float64Array(groups);
  const points: Point[] = [];
  let [failed, stored, largest] = [0, 0, 0];
  let firstFailure: Variation["firstFailure"];
  const meansOf = ({ params, policies }: Cell, at: number): Float64Array => {
    const means = all.subarray(at * groups, (at + 1) * groups);
    counts.fill(0);
    for (const { first, offline, reward, failures } of store.results(
      policies[policy].key,
      replications,
    )) {
      [failed, stored] = [failed + failures.length, stored + reward.length];
      firstFailure ??= failures[0] && { ...failures[0], params };
      for (let k = 0; k < reward.length; k++) {
        if (Number.isNaN(reward[k])) continue;
        const group = (first + k) % groups;
        means[group] += regretOf(offline[k], reward[k]);
        counts[group]++;
        largest = Math.max(largest, offline[k]);
      }
    }
    for (let group = 0; group < groups; group++) means[group] /= counts[group];
    return means;
  };
  const means = withoutLostGroups(cells.map(meansOf), groups);
  for (let start = 0; start < cells.length; start += size) {
    const responses = means.slice(start, start + size);
    if (responses.some((own) => own.length === 0 || own.includes(Number.NaN))) continue;
    points.push({ cells: cells.slice(start, start + size), responses });
  }
  const missing = cells.length * replications - stored;
  return { points, rounding: ROUNDING * largest, failed, missing, firstFailure };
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

function analyse(
  { design, seed, confidence }: Study & { design: Design },
  points: readonly Point[],
  rounding: number,
): ResponseVariance & { each: Omit<Effect, keyof Subject | "parameter" | "noise">[] } {
  const stream = createStreams(seed, 0, 1, "design")("bootstrap");
  const resampling = { confidence, rounding, uniform: (): number => stream.uniform() };
  const responses = points.map((point) => point.responses);
  if (design.method === "sobol") {
    const { indices, ...spread } = sobolIndices(responses, resampling);
    return { ...spread, each: indices.map((one) => ({ ...one, coversZero: coversZero(one) })) };
  }
  const steps = points.map(({ cells: [a, ...moved] }) =>
    Object.entries(design.ranges).map(
      ([name, [low, high]], i) => (moved[i].params[name] - a.params[name]) / (high - low),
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
