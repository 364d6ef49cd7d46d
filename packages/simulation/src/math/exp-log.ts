// The exponential and the logarithm by fdlibm's methods, with the bits of V8's on x86-64. V8's own
// are compiled with fused multiply-adds on arm64, which JavaScript's arithmetic never has.
// Every threshold, and the order of every sum, decides a last bit.
import { fromHighWord, highWord, scaled } from "./binary64.ts";

/** ln 2 in two parts. The first is short, so that its product with an exponent is exact. */
const LN2_HEAD = 0.6931471803691238;
const LN2_TAIL = 1.9082149292705877e-10;

const OVERFLOW = 709.782712893384;
const UNDERFLOW = -745.1332191019411;
const NEGLIGIBLE = 1 / (1 << 28);
/** Just over ln 2 / 2. */
const REDUCED = fromHighWord(0x3fd62e43);

/** With x = k ln 2 + r, it is 2^k times a rational approximation of e^r. */
export function exp(x: number): number {
  if (!(x >= UNDERFLOW && x <= OVERFLOW)) return x < 0 ? 0 : x * Infinity;
  const size = Math.abs(x);
  if (size < NEGLIGIBLE) return 1 + x;
  // The approximation misses e by one bit, and V8 corrects that.
  if (x === 1) return Math.E;
  const k = size < REDUCED ? 0 : (Math.LOG2E * x + (x < 0 ? -0.5 : 0.5)) | 0;
  const head = x - k * LN2_HEAD;
  const tail = k * LN2_TAIL;
  const r = head - tail;
  const z = r * r;
  const high = 6.613756321437934e-5 + z * (-1.6533902205465252e-6 + z * 4.1381367970572385e-8);
  const c = r - z * (0.16666666666666602 + z * (-0.0027777777777015593 + z * high));
  return scaled(1 - (tail - (r * c) / (2 - c) - head), k);
}

const LEAST_NORMAL = fromHighWord(0x00100000);

/** With x = 2^k (1 + f), it is k ln 2 plus a polynomial in s = f / (2 + f). */
export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? x : Number.NaN;
  const word = x < LEAST_NORMAL ? highWord(scaled(x, 54)) - (54 << 20) : highWord(x);
  // The exponent goes up by one where the significand is over √2.
  const k = ((word + 0x95f64) >> 20) - 1023;
  const f = scaled(x, -k) - 1;
  const head = k * LN2_HEAD;
  const tail = k * LN2_TAIL;
  // Within 2^-20 of 1, three terms of the series are enough.
  if (((word + 2) & 0xfffff) < 3) return head - (f * f * (0.5 - (1 / 3) * f) - tail - f);
  const s = f / (2 + f);
  const z = s * s;
  const w = z * z;
  const even = 0.3999999999940942 + w * (0.22222198432149784 + w * 0.15313837699209373);
  const odd = 0.2857142874366239 + w * (0.1818357216161805 + w * 0.14798198605116586);
  const rest = z * (0.6666666666666735 + w * odd) + w * even;
  const fraction = word & 0xfffff;
  if (fraction < 0x6147a || fraction > 0x6b851) return head - (s * (f - rest) - tail - f);
  // Near √2, where f is largest, this form loses less.
  const halfSquare = 0.5 * f * f;
  return head - (halfSquare - (s * (halfSquare + rest) + tail) - f);
}
