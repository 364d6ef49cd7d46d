import { SIMD_CODE } from "./simd-code.ts";

/** The functions of simd.wat, which describes them. */
interface Kernels {
  readonly memory: { readonly buffer: ArrayBuffer };
  eliminate(rows: number, m: number, by: number, factors: number, cancelled: number): void;
  multiply(rows: number, m: number, vector: number, scale: number, out: number): void;
  projectDense(
    at: number,
    count: number,
    m: number,
    line: number,
    margins: number,
    alongs: number,
  ): void;
  projectSparse(at: number, count: number, line: number, margins: number, alongs: number): void;
  listCrossings(
    margins: number,
    alongs: number,
    count: number,
    longest: number,
    tie: number,
    list: number,
  ): number;
}

declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

/** What the kernels' memory has room for. Larger work stays in JavaScript. */
export const MOST_RESOURCES = 500;
export const MOST_MEMBERS = 16_384;
export const PANEL_ROOM = 220_000;

/** With fewer resources, the calls cost as much as they save. */
const WIDE = 10;

export function suitsSimd(m: number): boolean {
  return m >= WIDE && m <= MOST_RESOURCES;
}

/** The kernels, and the arrays in their memory. A thread has one, which all of its LPs share. */
export class Simd {
  readonly kernels: Kernels;
  private taken = 0;

  constructor() {
    const module = new WebAssembly.Module(Buffer.from(SIMD_CODE, "base64"));
    this.kernels = new WebAssembly.Instance(module).exports;
  }

  /** Takes room for good, with a few entries to spare for a kernel that works in pairs or fours. */
  doubles(length: number): Float64Array {
    const array = new Float64Array(this.kernels.memory.buffer, this.taken, length + 8);
    this.taken += array.byteLength;
    return array;
  }
}

/** The same bytes as whole numbers. */
export function wordsOf({ buffer, byteOffset, length }: Float64Array): Int32Array {
  return new Int32Array(buffer, byteOffset, 2 * length);
}

let simd: Simd | null | undefined;

/** Gives the thread's one `Part`, or undefined where WebAssembly cannot run. */
export function onSimd<Part>(make: (simd: Simd) => Part): () => Part | undefined {
  let part: Part | undefined;
  return () => {
    if (simd === undefined) simd = start();
    if (simd) part ??= make(simd);
    return part;
  };
}

function start(): Simd | null {
  try {
    return new Simd();
  } catch {
    // A limit on virtual memory refuses it, as does a processor without SIMD.
    return null;
  }
}
