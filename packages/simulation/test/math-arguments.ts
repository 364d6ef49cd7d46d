import { hash } from "node:crypto";
import { seeded } from "../../lp/test/instances.ts";

const SPECIAL = [0, 1, Number.MIN_VALUE, Number.MAX_VALUE, Infinity, Number.NaN];
/** Where a method changes its branch, or exp leaves the normal numbers. */
const EDGES = [
  0.3,
  0.78125,
  1,
  1.38,
  1.42,
  Math.SQRT2,
  Math.LN2 / 2,
  1.5 * Math.LN2,
  1022 * Math.LN2,
  1024 * Math.LN2,
  1075 * Math.LN2,
  Math.PI / 4,
  0.75 * Math.PI,
  (1 << 19) * Math.PI,
  1 / (1 << 27),
  1 / (1 << 28),
  2.2250738585072014e-308,
];

/** Arguments for exp, log, sin and cos, of both signs. They are the same on every processor. */
export function mathArguments(seed: number, rounds: number): Float64Array {
  const random = seeded(seed);
  const word = () => random() * 0x100000000;
  const uniform = () => random() + random() / 0x100000000;
  const twoTo = (k) => Number(1n << BigInt(k));
  const view = new DataView(new ArrayBuffer(8));
  function anyDouble() {
    view.setUint32(0, word());
    view.setUint32(4, word());
    return view.getFloat64(0);
  }
  /** Each number of leading bits in common with x is as likely as any other. */
  const near = (x) => x + (x * (2 * uniform() - 1)) / twoTo(word() % 55);

  const all = [...SPECIAL];
  for (let round = 0; round < rounds; round++) {
    all.push(
      anyDouble(),
      uniform() * twoTo(word() % 24),
      (uniform() * 2.2250738585072014e-308) / twoTo(word() % 52),
      near(EDGES[round % EDGES.length]),
      near((((round % 40) + 1) * Math.PI) / 2),
      near(((word() >>> (11 + (round % 16))) * Math.PI) / 4),
      near((((round % 2151) + 1) * Math.LN2) / 2),
    );
  }
  const signed = new Float64Array(2 * all.length);
  for (const [at, x] of all.entries()) signed.set([x, -x], 2 * at);
  return signed;
}

/** A NaN's sign depends on the processor, and no result shows it. */
export function digestOf(values: Float64Array): string {
  const plain = values.map((value) => (Number.isNaN(value) ? Number.NaN : value));
  return hash("sha256", plain).slice(0, 12);
}
