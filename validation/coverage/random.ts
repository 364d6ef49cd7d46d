import { createCipheriv, createHash } from "node:crypto";

export interface Random {
  uniform(): number;
  normal(): number;
  /** With mean 1. */
  exponential(): number;
}

const BLOCK = Buffer.alloc(1 << 16);

/** AES in counter mode: seeded by a name, and unrelated to the generator of the simulation. */
export function createRandom(name: string): Random {
  const key = createHash("sha256").update(name).digest();
  const cipher = createCipheriv("aes-256-ctr", key, Buffer.alloc(16));
  let bytes = Buffer.alloc(0);
  let offset = 0;
  function uniform(): number {
    if (offset === bytes.length) [bytes, offset] = [cipher.update(BLOCK), 0];
    offset += 4;
    return (bytes.readUInt32LE(offset - 4) + 0.5) / 2 ** 32;
  }
  const exponential = (): number => -Math.log(uniform());
  // The Box-Muller transform.
  const normal = (): number => Math.sqrt(2 * exponential()) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal, exponential };
}
