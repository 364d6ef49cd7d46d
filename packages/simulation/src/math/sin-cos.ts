// The sine and the cosine by fdlibm's method, with the bits of V8's on x86-64: see exp-log.ts.
// The @stdlib functions follow a later version of it, and differ for one argument in a hundred.
import payneHanek from "@stdlib/math-base-special-rempio2";
import { fromHighWord, highWord } from "./binary64.ts";

/** The high word of π/2, and of π/4 and 2^20 π/2 by a change of its exponent. */
const HALF_PI_WORD = 0x3ff921fb;
const UNREDUCED = HALF_PI_WORD - (1 << 20);
const MODERATE = HALF_PI_WORD + (20 << 20);

/** π/2 in pieces of 33 bits, and what is left of it after each. */
const PIECES = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487111665e-21];
const RESTS = [6.077100506506192e-11, 2.0222662487959506e-21, 8.4784276603689e-32];
/** How many bits may cancel before the next piece is needed. */
const SPARE_BITS = [16, 49];

/** The reduced argument, as the sum of two doubles. */
const reduced = new Float64Array(2);

export function sin(x: number): number {
  if (x === 0) return x;
  return x < 0 ? -shiftedSine(-x, 0) : shiftedSine(x, 0);
}

export function cos(x: number): number {
  return shiftedSine(Math.abs(x), 1);
}

/** sin(x + shift × π/2), for x ≥ 0. */
function shiftedSine(x: number, shift: number): number {
  if (!(x < Infinity)) return Number.NaN;
  const word = highWord(x);
  if (word <= UNREDUCED) return shift === 0 ? sineNearZero(x) : cosineNearZero(x, 0);
  const quadrant = shift + (word <= MODERATE ? codyWaite(x, word) : payneHanek(x, reduced));
  const value =
    quadrant & 1 ? cosineNearZero(reduced[0], reduced[1]) : sineOfSum(reduced[0], reduced[1]);
  return quadrant & 2 ? -value : value;
}

/** Cody and Waite's reduction. Gives the n nearest to x / (π/2), and leaves the remainder. */
function codyWaite(x: number, word: number): number {
  const n = (x * (2 / Math.PI) + 0.5) | 0;
  let head = x - n * PIECES[0];
  let tail = n * RESTS[0];
  // For a small n, fdlibm looks for cancellation only where x begins as n π/2 does.
  if (n >= 32 || word === highWord(n * (Math.PI / 2))) {
    for (let piece = 1; piece < 3; piece++) {
      const cancelled = (word >> 20) - ((highWord(head - tail) >> 20) & 0x7ff);
      if (cancelled <= SPARE_BITS[piece - 1]) break;
      const before = head;
      head -= n * PIECES[piece];
      tail = n * RESTS[piece] - (before - head - n * PIECES[piece]);
    }
  }
  reduced[0] = head - tail;
  reduced[1] = head - reduced[0] - tail;
  return n;
}

const NEGLIGIBLE = 1 / (1 << 27);
/** The coefficient of x³ in the sine's polynomial. */
const CUBIC = -0.16666666666666632;

/** The terms after that one, divided by x⁵, in z = x². */
function sineTerms(z: number): number {
  const high = 2.7557313707070068e-6 + z * (-2.5050760253406863e-8 + z * 1.58969099521155e-10);
  return 0.00833333333332249 + z * (-0.0001984126982985795 + z * high);
}

function sineNearZero(x: number): number {
  const z = x * x;
  return x + z * x * (CUBIC + z * sineTerms(z));
}

function sineOfSum(x: number, tail: number): number {
  if (Math.abs(x) < NEGLIGIBLE) return x;
  const z = x * x;
  const cube = z * x;
  return x - (z * (0.5 * tail - cube * sineTerms(z)) - tail - cube * CUBIC);
}

function cosineNearZero(x: number, tail: number): number {
  const z = x * x;
  const high = -2.7557314351390663e-7 + z * (2.087572321298175e-9 + z * -1.1359647557788195e-11);
  const terms =
    z * (0.0416666666666666 + z * (-0.001388888888887411 + z * (2.480158728947673e-5 + z * high)));
  // About |x| / 4 is taken from both 1 and x² / 2, exactly, so that their difference rounds less.
  const word = highWord(x) & 0x7fffffff;
  const part = word < 0x3fd33333 ? 0 : word > 0x3fe90000 ? 0.28125 : fromHighWord(word - (2 << 20));
  return 1 - part - (0.5 * z - part - (z * terms - x * tail));
}
