// Where along the horizon the paper's quantities are measured, and the metrics that hold them.
import type { Metrics } from "../metrics/built-in.ts";

/** Part of the key of every theory result. Raise it with any change to what they hold. */
export const THEORY_VERSION = 1;

export interface TheorySettings {
  /** The radius of the ball around the δ-path. By default it is a quarter of the length of d₀. */
  readonly radius?: number;
}

export function radiusOf(
  { radius }: TheorySettings,
  capacity: ArrayLike<number>,
  n: number,
): number {
  const squares = Array.from(capacity).reduce((sum, amount) => sum + amount * amount, 0);
  return radius ?? Math.sqrt(squares) / n / 4;
}

/** Values of j: each tenth of the horizon, and then each time that the orders left fall by √2. */
export function checkpointsOf(n: number): number[] {
  const whole = Math.ceil(n);
  const tenths = Array.from({ length: 10 }, (_, k) => Math.floor((k * whole) / 10));
  const late: number[] = [];
  for (let left = 1; left < whole / 10; left *= Math.SQRT2) late.push(whole - Math.round(left));
  // Under random arrivals the last one may have less than an order to come.
  const points = [...tenths, ...late, whole - 1].filter((j) => j === 0 || n - j >= 1);
  return [...new Set(points)].sort((x, y) => x - y);
}

/** The values of j at which the δ-path is given: at least 50, evenly spaced, or all of them. */
export function pathPointsOf(n: number): number[] {
  const step = Math.max(1, Math.floor(n / 50));
  return Array.from({ length: Math.ceil(Math.max(1, Math.floor(n)) / step) }, (_, k) => k * step);
}

/** Where Lemma 3(a) is checked. */
export function lemmaPointsOf(n: number): number[] {
  return [...new Set([0.25, 0.5, 0.75, 0.9].map((share) => Math.floor(share * n)))];
}

/** The theory's metrics have this before their names, so that no plug-in's can clash with them. */
export const THEORY_PREFIX = "theory.";

/** Vectors by name, each with its size. Stores before format 7 joined them in this order. */
export type Layout<Name extends string = string> = Readonly<Record<Name, number>>;

type TraceName =
  | ("price" | "stock" | "distance" | "myopic" | "wrongAcceptances" | "wrongRejections")
  | ("lastTerm" | "leftOver" | "afterBall" | "afterStock");

/** The metrics of one episode. Each part of the regret is summed to each checkpoint and to n. */
export function traceLayout(n: number, m: number): Layout<TraceName> {
  const points = checkpointsOf(n).length;
  return {
    price: points * m,
    stock: points * m,
    distance: points,
    myopic: points + 1,
    wrongAcceptances: points + 1,
    wrongRejections: points + 1,
    lastTerm: 1,
    leftOver: 1,
    afterBall: 1,
    afterStock: 1,
  };
}

type FluidName = "price" | "grain" | "use" | "kink" | "path" | "checkpoints" | "lemma";

/** The metrics of the fluid LP's solution over one quadrature sample. */
export function fluidLayout(n: number, m: number): Layout<FluidName> {
  return {
    price: m,
    grain: m,
    use: m,
    kink: 2,
    path: pathPointsOf(n).length * m,
    checkpoints: checkpointsOf(n).length * m,
    lemma: lemmaPointsOf(n).length * m,
  };
}

export function mapLayout<Name extends string, T>(
  layout: Layout<Name>,
  make: (size: number, name: Name) => T,
): Record<Name, T> {
  const entries = Object.entries<number>(layout) as [Name, number][];
  const made = entries.map(([name, size]) => [name, make(size, name)]);
  return Object.fromEntries(made);
}

export function toTheoryMetrics(vectors: Record<string, Float64Array>): Metrics {
  const named = Object.entries(vectors).map(([name, values]) => [THEORY_PREFIX + name, values]);
  return Object.fromEntries(named);
}
