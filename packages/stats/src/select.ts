import type { Ranked } from "./quantile.ts";

const WORDS = 4;
const BINS = 1 << 16;
const IS_LITTLE_ENDIAN = new Uint16Array(Float64Array.of(1).buffer)[0] === 0;

/** The `count` values from `least` to `most`, which have `below` values before them. */
interface Range {
  readonly least: number;
  readonly most: number;
  readonly below: number;
  readonly count: number;
  readonly ranks: readonly number[];
}

/** One pass's work on a range. */
interface Sieve {
  /** Gives the number of values that lie in the range. */
  add(values: Float64Array): number;
  /** Narrower ranges, which between them hold the ranks. */
  finish(): Range[];
}

/**
 * Radix selection. Finds the values at `ranks` among `count` values, holding at most `room` of them
 * for each rank. The sizes of doubles sort as their bits do, so each pass of `read` settles 16 bits
 * and four are enough. It yields after each array that it reads, so that it can be paused.
 * It gives nothing if a pass does not meet the values that it should.
 */
export function* select(
  read: () => Iterable<Float64Array>,
  count: number,
  ranks: readonly number[],
  room: number,
): Generator<unknown, Ranked | undefined> {
  const found: { length: number; [rank: number]: number } = { length: count };
  let open: Range[] = [{ least: -Infinity, most: Infinity, below: 0, count, ranks }];
  for (let word = 0; open.length > 0; word++) {
    const sieves = open.map((range) =>
      range.count <= room ? keeping(range) : counting(range, word),
    );
    const met = open.map(() => 0);
    for (const values of read()) {
      for (const [at, sieve] of sieves.entries()) met[at] += sieve.add(values);
      yield;
    }
    if (open.some((range, at) => range.count !== met[at])) return undefined;
    open = [];
    for (const range of sieves.flatMap((sieve) => sieve.finish())) {
      if (range.least < range.most) open.push(range);
      else for (const rank of range.ranks) found[rank] = range.least;
    }
  }
  return found;
}

function keeping({ least, most, below, count, ranks }: Range): Sieve {
  const kept = new Float64Array(count);
  let size = 0;
  return {
    add(values) {
      let end = size;
      for (let at = 0; at < values.length; at++) {
        if (values[at] >= least && values[at] <= most) kept[end++] = values[at];
      }
      const met = end - size;
      size = end;
      return met;
    },
    finish() {
      kept.sort();
      return ranks.map((rank) => {
        const value = kept[rank - below];
        return { least: value, most: value, below: rank, count: 1, ranks: [rank] };
      });
    },
  };
}

/** The range's values agree in the words before `word`, so that one puts them in order. */
function counting({ least, most, below, ranks }: Range, word: number): Sieve {
  const offset = IS_LITTLE_ENDIAN ? WORDS - 1 - word : word;
  const counts = new Float64Array(BINS);
  // With each bin's ends, a bin of tied values needs no further pass.
  const lows = new Float64Array(BINS).fill(Infinity);
  const highs = new Float64Array(BINS).fill(-Infinity);
  const signBit = word === 0 ? BINS / 2 : 0;
  return {
    add(values) {
      const words = new Uint16Array(values.buffer, values.byteOffset, WORDS * values.length);
      let met = 0;
      for (let at = 0; at < values.length; at++) {
        const value = values[at];
        if (!(value >= least && value <= most)) continue;
        // Negative values come first, in the reverse order of their bits. -0 shares the bin of 0.
        const bits = words[WORDS * at + offset];
        const bin = value < 0 ? BINS - 1 - bits : bits | signBit;
        counts[bin]++;
        if (value < lows[bin]) lows[bin] = value;
        if (value > highs[bin]) highs[bin] = value;
        met++;
      }
      return met;
    },
    finish() {
      const ranges: Range[] = [];
      for (let bin = 0, first = below; bin < BINS; first += counts[bin++]) {
        const count = counts[bin];
        if (count === 0) continue;
        const within = ranks.filter((rank) => rank >= first && rank < first + count);
        if (within.length === 0) continue;
        ranges.push({ least: lows[bin], most: highs[bin], below: first, count, ranks: within });
      }
      return ranges;
    },
  };
}
