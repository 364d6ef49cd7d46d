import { hash } from "node:crypto";

/** A seeded generator for tests: sfc32. */
export function uniformsFrom(seed) {
  const bytes = hash("sha256", String(seed), "buffer");
  let [a, b, c, count] = [0, 4, 8, 12].map((at) => bytes.readInt32LE(at));
  return () => {
    const sum = (a + b + count++) | 0;
    [a, b, c] = [b ^ (b >>> 9), (c + (c << 3)) | 0, (((c << 21) | (c >>> 11)) + sum) | 0];
    return ((sum >>> 0) + 0.5) / 2 ** 32;
  };
}
