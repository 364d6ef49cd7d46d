import { hash } from "node:crypto";

// Every stream is named by the seed, n, the replication and one of these purposes:
//
//   path, "let", NAME, d        draw d of a let formula
//   path, "consumption", i, d   draw d of resource i's consumption
//   path, "reward", d           draw d of the reward
//   path, "ties"                the changes that `ties: split` makes to rewards
//
//   path, "arrivals"            the gaps between Poisson arrivals
//   path, "model"               a plug-in model's draws
//   path, "file"                the picks of a model from a file
//   "instance", NAME, d         draw d of one of the instance's parameters
//   "policy", "choices"         a policy's own random choices
//
// where path is "orders", "sample 1", "sample 2", … A formula's stream gives one uniform an order,
// used or not. No other grid value and no policy is in a name, which is what pairs results.
// Quadrature samples and probes have the paths "population", "coarse", "theory", "fluid",
// "holdout", "lemma" and "probe", with the sample's number as the replication. A sensitivity design has the
// path "design", and n = 0, as has an instance that a seed fixes.

/** xoshiro128** 1.1, by Blackman and Vigna. */
export class Stream {
  private s0: number;
  private s1: number;
  private s2: number;
  private s3: number;

  constructor(s0: number, s1: number, s2: number, s3: number) {
    this.s0 = s0 | 0;
    this.s1 = s1 | 0;
    this.s2 = s2 | 0;
    this.s3 = s3 | 0;
  }

  /** The next 32 bits, as a signed integer. */
  bits(): number {
    const product = Math.imul(this.s1, 5);
    const result = Math.imul((product << 7) | (product >>> 25), 9);
    const shifted = this.s1 << 9;
    this.s2 ^= this.s0;
    this.s3 ^= this.s1;
    this.s1 ^= this.s2;
    this.s0 ^= this.s3;
    this.s2 ^= shifted;
    this.s3 = (this.s3 << 11) | (this.s3 >>> 21);
    return result;
  }

  /** A 53-bit uniform. Half a step stands in for 0, where inverse CDFs are infinite. */
  uniform(): number {
    const steps = (this.bits() >>> 5) * 0x4000000 + (this.bits() >>> 6);
    return (steps || 0.5) / 0x20000000000000;
  }

  /** Repeats `uniform` with the state kept in registers, which is three times as fast. */
  fill(into: Float64Array, first: number, stride: number, end: number): void {
    let s0 = this.s0 | 0;
    let s1 = this.s1 | 0;
    let s2 = this.s2 | 0;
    let s3 = this.s3 | 0;
    for (let at = first; at < end; at += stride) {
      // The state between the two steps.
      const t0 = s0 ^ s3 ^ s1;
      const t1 = s1 ^ s2 ^ s0;
      const t2 = s2 ^ s0 ^ (s1 << 9);
      const t3 = ((s3 ^ s1) << 11) | ((s3 ^ s1) >>> 21);
      const x = Math.imul(s1, 5);
      const y = Math.imul(t1, 5);
      const high = Math.imul((x << 7) | (x >>> 25), 9) >>> 5;
      const low = Math.imul((y << 7) | (y >>> 25), 9) >>> 6;
      into[at] = ((high | low) === 0 ? 0.5 : high * 0x4000000 + low) / 0x20000000000000;
      s0 = t0 ^ t3 ^ t1;
      s1 = t1 ^ t2 ^ t0;
      s2 = t2 ^ t0 ^ (t1 << 9);
      s3 = ((t3 ^ t1) << 11) | ((t3 ^ t1) >>> 21);
    }
    this.s0 = s0;
    this.s1 = s1;
    this.s2 = s2;
    this.s3 = s3;
  }
}

export type Uniforms = Pick<Stream, "uniform">;

/** Opens the stream of a purpose, always at its start. */
export type Streams = (purpose: string) => Stream;

export function createStreams(seed: number, n: number, replication: number, path: string): Streams {
  return (purpose) => {
    // The hash is read as text, since making a Buffer takes longer than hashing.
    const bytes = hash("sha256", `${seed}/${n}/${replication}/${path}/${purpose}`, "binary");
    const byte = (at: number): number => bytes.charCodeAt(at) << (8 * (at % 4));
    const word = (at: number): number => byte(at) | byte(at + 1) | byte(at + 2) | byte(at + 3);
    return new Stream(word(0), word(4), word(8), word(12));
  };
}

/** Keeps streams open, so that each of many short paths goes on where the last one stopped. */
export function continueStreams(
  streams: Streams,
  transform = (stream: Uniforms, _purpose: string): Uniforms => stream,
): (purpose: string) => Uniforms {
  const open = new Map<string, Uniforms>();
  return (purpose) => {
    const stream = open.get(purpose) ?? transform(streams(purpose), purpose);
    open.set(purpose, stream);
    return stream;
  };
}
