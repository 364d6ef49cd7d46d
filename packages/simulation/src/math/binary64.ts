// The parts of an IEEE 754 double. Its high word holds the sign, the exponent and 20 more bits.

const view = new DataView(new ArrayBuffer(8));

export function highWord(x: number): number {
  view.setFloat64(0, x, true);
  return view.getInt32(4, true);
}

/** The double with this high word and a low word of 0. */
export function fromHighWord(word: number): number {
  view.setInt32(0, 0, true);
  view.setInt32(4, word, true);
  return view.getFloat64(0, true);
}

const REACH = 540;
/** These are tabulated, since a processor stalls on a double that was just written in halves. */
const POWERS = new Float64Array(2 * REACH + 1);
for (let k = -REACH; k <= REACH; k++) POWERS[REACH + k] = fromHighWord((1023 + k) << 20);

/** x × 2^k for |k| ≤ 1080. It takes two factors, since 2^k itself may be out of range. */
export function scaled(x: number, k: number): number {
  const half = k >> 1;
  return x * POWERS[REACH + half] * POWERS[REACH + k - half];
}
