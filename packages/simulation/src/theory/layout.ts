/** Part of the key of every theory result. Raise it with any change to what they hold. */
export const THEORY_VERSION = 1;

export interface TheorySettings {
  /** Of the ball around the δ-path. By default a quarter of the length of d₀. */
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

/** Counts of orders decided: each tenth of the horizon, then as the orders left halve twice over. */
export function checkpointsOf(n: number): number[] {
  const whole = Math.ceil(n);
  const tenths = Array.from({ length: 10 }, (_, k) => Math.floor((k * whole) / 10));
  const late: number[] = [];
  for (let left = 1; left < whole / 10; left *= Math.SQRT2) late.push(whole - Math.round(left));
  // Under random arrivals the last one may have less than an order to come.
  const points = [...tenths, ...late, whole - 1].filter((j) => j === 0 || n - j >= 1);
  return [...new Set(points)].sort((x, y) => x - y);
}

/** At least 50 evenly spaced counts of orders decided, or all of them. */
export function pathPointsOf(n: number): number[] {
  const step = Math.max(1, Math.floor(n / 50));
  return Array.from({ length: Math.ceil(Math.max(1, Math.floor(n)) / step) }, (_, k) => k * step);
}

/** Where Lemma 3(a) is checked. */
export function lemmaPointsOf(n: number): number[] {
  return [...new Set([0.25, 0.5, 0.75, 0.9].map((share) => Math.floor(share * n)))];
}

/** Names the parts of one replication's numbers. Stores keep them in this order. */
function layOut<Name extends string>(sizes: Record<Name, number>): Layout<Name> {
  let width = 0;
  const starts = Object.entries<number>(sizes).map(([name, size]) => {
    width += size;
    return [name, width - size];
  });
  return { width, at: Object.fromEntries(starts) };
}

export interface Layout<Name extends string> {
  readonly width: number;
  readonly at: Readonly<Record<Name, number>>;
}

export type TraceLayout = ReturnType<typeof traceLayout>;

/** One policy's path. A regret's part is summed up to each checkpoint, and last over all orders. */
export function traceLayout(
  n: number,
  m: number,
): Layout<
  | "price"
  | "stock"
  | "distance"
  | "myopic"
  | "wrongAcceptances"
  | "wrongRejections"
  | "lastTerm"
  | "leftOver"
  | "afterBall"
  | "afterStock"
> {
  const points = checkpointsOf(n).length;
  return layOut({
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
  });
}

/** The population problem, as one cloud solves it. */
export function fluidLayout(
  n: number,
  m: number,
): Layout<"price" | "grain" | "use" | "kink" | "path" | "checkpoints" | "lemma"> {
  return layOut({
    price: m,
    grain: m,
    use: m,
    kink: 2,
    path: pathPointsOf(n).length * m,
    checkpoints: checkpointsOf(n).length * m,
    lemma: lemmaPointsOf(n).length * m,
  });
}
