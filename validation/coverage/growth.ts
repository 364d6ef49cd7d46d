// The error rates of the growth fits, and of the verdict that is drawn from them.
import { concludeGrowth, type Form, fitGrowth, type GrowthFit } from "@regretlab/stats";
import {
  CONFIDENCE,
  computeMoments,
  covers,
  formatCount,
  formatRate,
  repeat,
  type Table,
} from "./harness.ts";
import { createRandom } from "./random.ts";

const { log, sqrt } = Math;

type Curve = (n: number) => number;
type Horizons = Parameters<typeof fitGrowth>[0];

/** Each regret is the curve's value times a `factor` with mean 1. */
function drawHorizons(ns: number[], curve: Curve, factor: () => number, count: number): Horizons {
  return ns.map((n) => {
    const { mean, se } = computeMoments(repeat(count, factor)).estimate(CONFIDENCE);
    return { n, mean: curve(n) * Number(mean), se: curve(n) * Number(se), count, rounding: 0 };
  });
}

export function measureGrowthFits(): Table {
  const { normal, exponential } = createRandom("growth fits");
  const factors = { normal: (): number => 1 + 0.3 * normal(), exponential };
  const ns = [100, 300, 1000, 3000, 10_000];
  const rows = Object.entries(factors).flatMap(([name, factor]) =>
    [10, 30, 100, 300].map((count, row) => {
      const fit = (curve: Curve): GrowthFit[] =>
        repeat(4000, () => fitGrowth(drawHorizons(ns, curve, factor, count), CONFIDENCE));
      const logFits = fit(log).flatMap(({ fits }) => fits.filter(({ form }) => form === "log"));
      return [
        row === 0 ? name : "",
        count,
        formatRate(logFits, ({ rejected }) => rejected === true),
        formatRate(logFits, ({ slope }) => covers(slope, 1)),
        formatRate(fit(sqrt), ({ exponent }) => covers(exponent, 0.5)),
      ];
    }),
  );
  const rates = ["True log n rejected", "Slope of log n covered", "Exponent of √n covered"];
  return [["Regrets", "R", ...rates], ...rows];
}

const CURVES: [name: string, curve: Curve, rightForm?: Form][] = [
  ["2 − 5 / √n", (n) => 2 - 5 / sqrt(n), "bounded"],
  ["log n", log, "log"],
  ["log n − 3 + 10 / √n", (n) => log(n) - 3 + 10 / sqrt(n), "log"],
  ["log² n", (n) => log(n) ** 2, "log2"],
  ["log² n − 7 log n + 18", (n) => log(n) ** 2 - 7 * log(n) + 18, "log2"],
  ["√n", sqrt, "sqrt"],
  ["√n + 2 log n", (n) => sqrt(n) + 2 * log(n), "sqrt"],
  ["n", (n) => n, "linear"],
  ["n + 5 √n", (n) => n + 5 * sqrt(n), "linear"],
  ["n^(1/3)", (n) => n ** (1 / 3)],
  ["n^(2/3)", (n) => n ** (2 / 3)],
];

const GRIDS = [
  [200, 500, 1000, 2000],
  [100, 316, 1000, 3164],
  [100, 1000, 10_000, 100_000, 1_000_000],
];

export function measureGrowthVerdicts(): Table {
  const { normal } = createRandom("growth verdicts");
  const rows = CURVES.map(([name, curve, rightForm]) => {
    const entries = GRIDS.map((ns) => {
      const singledOut = repeat(1000, () => {
        const horizons = drawHorizons(ns, curve, () => 1 + 0.3 * normal(), 150);
        const { outcome, forms } = concludeGrowth(fitGrowth(horizons, CONFIDENCE), horizons);
        return outcome === "fits" || outcome === "closest" ? forms[0] : null;
      });
      const right = formatRate(singledOut, (form) => form === rightForm);
      const wrong = formatRate(singledOut, (form) => form !== null && form !== rightForm);
      return `${right} / ${wrong}`;
    });
    return [name, ...entries];
  });
  const grids = GRIDS.map((ns) => `n = ${ns.map(formatCount).join("; ")}`);
  return [["True mean regret", ...grids], ...rows];
}
