import { endianness } from "node:os";

/** Stores and messages hold doubles as little-endian bytes. */
const inStoreOrder = (bytes: Buffer): Buffer => (endianness() === "LE" ? bytes : bytes.swap64());

export function toBytes(values: Float64Array): Buffer {
  return inStoreOrder(Buffer.from(values.slice().buffer));
}

export function toDoubles(bytes: Buffer): Float64Array {
  const values = new Float64Array(bytes.length / 8);
  const copy = Buffer.from(values.buffer);
  bytes.copy(copy);
  inStoreOrder(copy);
  return values;
}
