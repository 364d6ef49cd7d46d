// The numbers of a model's file, as a content-addressed blob.
import { hash } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { toBytes, toDoubles } from "@regretlab/base";
import type { Orders } from "@regretlab/lp";
import { LRUCache } from "lru-cache";

/** The most numbers that a model may take from a file. */
export const MAX_CONTENT = 12_000_000;

/** The numbers that a model takes from its file. */
export interface Data {
  /** Recorded orders, or a network's itineraries. */
  readonly orders: Orders;
  /** In a network, a row for each period with the chance of each itinerary. Otherwise empty. */
  readonly chances: Float64Array;
}

/** Data as text, for messages and the store, with the hash that stands for it in keys. */
interface Packed {
  readonly data: string;
  readonly content: string;
}

const cache = new LRUCache<string, { content: string; value: Data }>({
  maxSize: 40 * MAX_CONTENT,
  sizeCalculation: ({ content, value }) => content.length + 8 * sizeOf(value),
});

export function sizeOf({ orders, chances }: Data): number {
  return orders.count * (orders.resources + 1) + chances.length;
}

/** The hash is of the numbers, so it depends neither on how the file was saved nor on zlib. */
function hashBytes(bytes: Buffer): string {
  return hash("sha256", bytes).slice(0, 32);
}

export function pack(value: Data): Packed {
  const { count, resources, rewards, consumption } = value.orders;
  const numbers = new Float64Array(2 + sizeOf(value));
  let at = 0;
  for (const part of [[count, resources], rewards, consumption, value.chances]) {
    // Adding 0 turns −0 into 0.
    for (let k = 0; k < part.length; k++) numbers[at++] = part[k] + 0;
  }
  const bytes = toBytes(numbers);
  const content = deflateRawSync(bytes, { level: 1 }).toString("base64");
  return { data: hashBytes(bytes), content };
}

/** Gives undefined if the content does not match its hash. */
export function unpack({ data, content }: Packed): Data | undefined {
  const known = cache.get(data);
  if (known?.content === content) return known.value;
  const bytes = inflate(content);
  if (!bytes || hashBytes(bytes) !== data) return undefined;
  const numbers = toDoubles(bytes);
  const [count, resources] = numbers;
  const end = 2 + count * (resources + 1);
  const rewards = numbers.subarray(2, 2 + count);
  const consumption = numbers.subarray(2 + count, end);
  const orders = { count, resources, rewards, consumption, times: undefined };
  const value = { orders, chances: numbers.subarray(end) };
  cache.set(data, { content, value });
  return value;
}

function inflate(content: string): Buffer | undefined {
  try {
    const maxOutputLength = 8 * (2 + MAX_CONTENT);
    return inflateRawSync(Buffer.from(content, "base64"), { maxOutputLength });
  } catch {
    return undefined;
  }
}
