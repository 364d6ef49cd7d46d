import { crc32 } from "node:zlib";
import { toBytes, toDoubles } from "@regretlab/base";
import { decodeMetrics, encodeMetrics, type Results } from "@regretlab/study";
import { Damage } from "../store-error.ts";
import type { results } from "./schema.ts";

export type StoredRow = typeof results.$inferSelect;

/** Before format 7, the incumbent or the theory's quantities were one array without names. */
export const UNNAMED = "#unnamed";

/** CRC-32. It covers the key and the span too, since a damaged index can lead to another row. */
function checksumOf(row: Omit<StoredRow, "checksum">): number {
  const { key, first, count, failed, failures, offline, reward, fallbacks, details, metrics } = row;
  let sum = crc32(`${key} ${first} ${count} ${failed} ${failures}`);
  for (const bytes of [offline, reward, fallbacks, details, metrics])
    if (bytes) sum = crc32(bytes, sum);
  return sum;
}

/** What is left of a row from before format 7 keeps its form, which marks what it lacks. */
export function encodeRow(key: string, results: Results): StoredRow {
  const { first, offline, reward, metrics, predatesMetrics, failures } = results;
  const older = (name: string): Buffer | null => {
    const values = predatesMetrics && metrics.get(name);
    return values ? toBytes(values) : null;
  };
  const row = {
    key,
    first,
    count: reward.length,
    failed: failures.length,
    offline: toBytes(offline),
    reward: toBytes(reward),
    fallbacks: older("fallbacks"),
    details: older(UNNAMED),
    metrics: predatesMetrics ? null : encodeMetrics(metrics, reward.length),
    failures: JSON.stringify(failures),
  };
  return { ...row, checksum: checksumOf(row) };
}

/** Throws if the row is damaged. Of one without a checksum, only the shape can be checked. */
export function decodeRow(row: StoredRow): Results {
  const { first, count, offline, reward, fallbacks, details, checksum } = row;
  const hasShape =
    [offline, reward, fallbacks ?? reward].every((bytes) => widthOf(bytes, count) === 1) &&
    Number.isInteger(widthOf(details ?? reward, count)) &&
    Buffer.isBuffer(row.metrics ?? reward);
  const isSound = hasShape && (checksum === null || checksum === checksumOf(row));
  const metrics = isSound && (row.metrics ? decodeMetrics(row.metrics, count) : decodeOlder(row));
  if (!metrics) throw new Damage("a stored result is not what was written");
  return {
    first,
    offline: toDoubles(offline),
    reward: toDoubles(reward),
    metrics,
    predatesMetrics: row.metrics ? undefined : true,
    failures: JSON.parse(row.failures),
  };
}

function decodeOlder({ count, fallbacks, details }: StoredRow): Results["metrics"] {
  const metrics = new Map([
    ["fallbacks", fallbacks ? toDoubles(fallbacks) : new Float64Array(count)],
  ]);
  return details ? metrics.set(UNNAMED, toDoubles(details)) : metrics;
}

/** The doubles for each replication. */
function widthOf(bytes: unknown, count: number): number {
  return Buffer.isBuffer(bytes) ? bytes.length / (8 * count) : Number.NaN;
}
