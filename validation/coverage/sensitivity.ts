// Coverage and error of Sobol's indices and Morris's effects, on responses with known answers.
import { morrisEffects, SobolCoordinate, sobolIndices } from "@regretlab/stats";
import {
  CONFIDENCE,
  computeMean,
  covers,
  formatCount,
  formatRate,
  percentile,
  repeat,
  type Table,
} from "./harness.ts";
import { createRandom } from "./random.ts";

const { PI, abs, sin } = Math;
const TRIALS = 1000;

type Uniform = () => number;
type Response = (x: number[]) => number;

/** Pairs of points in the unit cube, from the coordinates that a study's design would use. */
function drawDesign(points: number, inputs: number, uniform: Uniform): number[][][] {
  const bits = (): number => (uniform() * 2 ** 32) | 0;
  const coordinates = repeat(2 * inputs, (dimension) => new SobolCoordinate(dimension, bits));
  return repeat(points, () =>
    repeat(2, (side) => repeat(inputs, (i) => coordinates[2 * i + side].uniform())),
  );
}

/** `groups` has the response of each group of replications. */
function estimateIndices(
  groups: Response[],
  points: number,
  inputs: number,
  uniform: Uniform,
): ReturnType<typeof sobolIndices> {
  const responses = drawDesign(points, inputs, uniform).map(([a, b]) =>
    [a, b, ...b.map((value, i) => a.with(i, value))].map((x) =>
      Float64Array.from(groups, (response) => response(x)),
    ),
  );
  return sobolIndices(responses, { confidence: CONFIDENCE, uniform, rounding: 0 });
}

export function measureSobolCoverage(): Table {
  const { uniform } = createRandom("sobol coverage");
  const settings = [
    { groups: 32, reach: 1 },
    { groups: 8, reach: 1 },
    { groups: 32, reach: 3 },
  ];
  const rows = settings.map(({ groups, reach }) => {
    const trials = repeat(TRIALS, () => {
      const slopes = repeat(groups, () => 1 + reach * (2 * uniform() - 1));
      const responses = slopes.map(
        (slope): Response =>
          ([x, y]) =>
            slope * x + y,
      );
      return estimateIndices(responses, 256, 2, uniform);
    });
    return [
      groups,
      `1 ± ${reach}`,
      `${(100 * computeMean(trials.map(({ noise }) => Number(noise.mean)))).toFixed(1)}%`,
      formatRate(trials, ({ indices }) => covers(indices[0].first, 0.5)),
      formatRate(trials, ({ indices }) => covers(indices[0].total, 0.5)),
    ];
  });
  return [["Groups", "Slopes", "Mean `noise`", "`first` covered", "`total` covered"], ...rows];
}

function ishigami(shares: number[]): number {
  const [x, y, z] = shares.map((share) => PI * (2 * share - 1));
  return sin(x) * (1 + 0.1 * z ** 4) + 7 * sin(y) ** 2;
}

export function measureSobolError(): Table {
  const { uniform } = createRandom("sobol error");
  // The variances that come from x alone, from y alone, and from x with z.
  const [x, y, xz] = [(1 + (0.1 * PI ** 4) / 5) ** 2 / 2, 49 / 8, (0.08 * PI ** 8) / 225];
  const truth = [x, x + xz, y, y, 0, xz].map((part) => part / (x + y + xz));
  const rows = [512, 1024].map((points) => {
    const errors = repeat(500, () => {
      const { indices } = estimateIndices([ishigami], points, 3, uniform);
      const found = indices.flatMap(({ first, total }) => [first.mean, total.mean]);
      return Math.max(...found.map((index, i) => abs(Number(index) - truth[i])));
    });
    return [
      formatCount(points),
      ...[0.5, 0.9].map((share) => percentile(errors, share).toFixed(3)),
    ];
  });
  return [["Points", "Largest error, median", "90th percentile"], ...rows];
}

/** The true muStar is E|Δf Δx| / E Δx², and E Δx² is 1/6. Quasi-Monte Carlo gives the rest. */
function integrateMuStar(uniform: Uniform): number[] {
  const pairs = drawDesign(2 ** 18, 3, uniform);
  return repeat(3, (i) =>
    computeMean(
      pairs.map(([a, b]) => 6 * abs((ishigami(a.with(i, b[i])) - ishigami(a)) * (b[i] - a[i]))),
    ),
  );
}

function estimateEffects(points: number, uniform: Uniform): ReturnType<typeof morrisEffects> {
  // In the radial design, each input moves to a value that is independent of the Sobol points.
  const pairs = drawDesign(points, 3, uniform).map(([a]) => [a, repeat(3, uniform)]);
  const responses = pairs.map(([a, b]) =>
    [a, ...b.map((value, i) => a.with(i, value))].map((x) => Float64Array.of(ishigami(x))),
  );
  const steps = pairs.map(([a, b]) => b.map((value, i) => value - a[i]));
  return morrisEffects(responses, steps, { confidence: CONFIDENCE, uniform, rounding: 0 });
}

export function measureMorris(): Table {
  const { uniform } = createRandom("morris");
  const truth = integrateMuStar(uniform);
  const sizes = [32, 128];
  const designs = sizes.map((points) => repeat(TRIALS, () => estimateEffects(points, uniform)));
  const rows = ["x", "y", "z"].map((input, i) => [
    input,
    truth[i].toFixed(2),
    ...designs.map((trials) =>
      formatRate(trials, ({ effects }) => covers(effects[i].muStar, truth[i])),
    ),
  ]);
  return [
    ["Input", "True `muStar`", ...sizes.map((points) => `Covered at ${points} points`)],
    ...rows,
  ];
}
