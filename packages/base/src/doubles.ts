import { endianness } from "node:os";

const IS_LITTLE = endianness() === "LE";

/** Stores and messages hold doubles as little-endian bytes. */
const inStoreOrder = (bytes: Buffer): Buffer => (IS_LITTLE ? bytes : bytes.swap64());

export function toBytes(values: Float64Array): Buffer {
  return inStoreOrder(Buffer.from(values.slice().buffer));
}

/** The result may share the memory of `bytes`. */
export function toDoubles(bytes: Buffer): Float64Array {
  // A buffer with memory of its own, as SQLite gives, needs no copy.
  if (IS_LITTLE && bytes.length === bytes.buffer.byteLength) return new Float64Array(bytes.buffer);
  const values = new Float64Array(bytes.length / 8);
  const copy = Buffer.from(values.buffer);
  bytes.copy(copy);
  inStoreOrder(copy);
  return values;
}
