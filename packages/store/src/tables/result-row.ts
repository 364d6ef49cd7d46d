import { crc32 } from "node:zlib";
import { toBytes, toDoubles } from "@regretlab/base";
import type { Results } from "@regretlab/study";
import { Damage } from "../store-error.ts";
import type { results } from "./schema.ts";

export type StoredRow = typeof results.$inferSelect;

/** CRC-32. It covers the key and the span too, since a damaged index can lead to another row. */
function checksumOf(row: Omit<StoredRow, "checksum">): number {
  const { key, first, count, failed, failures, offline, reward, fallbacks, details } = row;
  let sum = crc32(`${key} ${first} ${count} ${failed} ${failures}`);
  for (const bytes of [offline, reward, fallbacks, details]) if (bytes) sum = crc32(bytes, sum);
  return sum;
}

export function encodeRow(key: string, results: Results): StoredRow {
  const { first, offline, reward, fallbacks, details, failures } = results;
  const row = {
    key,
    first,
    count: reward.length,
    failed: failures.length,
    offline: toBytes(offline),
    reward: toBytes(reward),
    fallbacks: fallbacks.some(Boolean) ? toBytes(fallbacks) : null,
    details: details ? toBytes(details) : null,
    failures: JSON.stringify(failures),
  };
  return { ...row, checksum: checksumOf(row) };
}

/** Throws if the row is damaged. Of one without a checksum, only the shape can be checked. */
export function decodeRow(row: StoredRow): Results {
  const { first, count, offline, reward, fallbacks, details, checksum } = row;
  const hasShape =
    [offline, reward, fallbacks ?? reward].every((bytes) => widthOf(bytes, count) === 1) &&
    Number.isInteger(widthOf(details ?? reward, count));
  if (!hasShape || (checksum !== null && checksum !== checksumOf(row))) {
    throw new Damage("a stored result is not what was written");
  }
  return {
    first,
    offline: toDoubles(offline),
    reward: toDoubles(reward),
    fallbacks: fallbacks ? toDoubles(fallbacks) : new Float64Array(count),
    details: details ? toDoubles(details) : undefined,
    failures: JSON.parse(row.failures),
  };
}

/** The doubles for each replication. */
function widthOf(bytes: unknown, count: number): number {
  return Buffer.isBuffer(bytes) ? bytes.length / (8 * count) : Number.NaN;
}
