// Where along the horizon the paper's quantities are measured, and where a record keeps each.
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

interface RecordLayout<Field extends string> {
  readonly width: number;
  /** The offset of each field. */
  readonly at: Readonly<Record<Field, number>>;
}

/** Lays out a record from the sizes of its fields. Stores keep the fields in this order. */
function defineLayout<Field extends string>(
  sizesFor: (n: number, m: number) => Record<Field, number>,
): (n: number, m: number) => RecordLayout<Field> {
  return (n, m) => {
    let width = 0;
    const offsets = Object.entries<number>(sizesFor(n, m)).map(([field, size]) => {
      width += size;
      return [field, width - size];
    });
    return { width, at: Object.fromEntries(offsets) };
  };
}

/** The record of one episode. Each part of the regret is summed to each checkpoint and to n. */
export const traceLayout = defineLayout((n, m) => {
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
});

/** The record of the fluid LP's solution over one quadrature sample. */
export const fluidLayout = defineLayout((n, m) => ({
  price: m,
  grain: m,
  use: m,
  kink: 2,
  path: pathPointsOf(n).length * m,
  checkpoints: checkpointsOf(n).length * m,
  lemma: lemmaPointsOf(n).length * m,
}));
