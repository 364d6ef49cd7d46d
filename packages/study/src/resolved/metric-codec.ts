// The metrics of consecutive replications as bytes, for the store and the queue. Most metrics are
// whole numbers in a narrow range, so they get frame-of-reference coding: the least value, and each
// value's offset from it in as few bytes as will do. No value is rounded.
//
// After a byte for the version, each metric has
//   1 byte    its place in RECORDED_METRICS from 1, or 0 for any other, which goes on with
//             1 byte for the length of its name, the name, and 4 bytes for its numbers per replication
//   1 byte    ZEROS, SINGLES, DOUBLES, or the bytes of an offset plus 8 × its unit's place in UNITS
//   then      nothing, the floats, or the least value as a double and then the offsets
// All numbers are little-endian. Stores hold these bytes, so a change needs a new version.

import { toBytes } from "@regretlab/base";
import { RECORDED_METRICS, TICK_SECONDS } from "@regretlab/simulation";

const VERSION = 1;
const [SINGLES, ZEROS, DOUBLES] = [253, 254, 255];
const UNITS = [1, TICK_SECONDS];
const MOST_NUMBERS = 50_000_000;

type Columns = ReadonlyMap<string, Float64Array>;

export function encodeMetrics(metrics: Columns, count: number): Buffer {
  const parts: Buffer[] = [Buffer.of(VERSION)];
  for (const [name, values] of metrics) {
    const place = (RECORDED_METRICS as readonly string[]).indexOf(name) + 1;
    parts.push(Buffer.of(place));
    if (place === 0) {
      const [text, width] = [Buffer.from(name), Buffer.allocUnsafe(4)];
      width.writeUInt32LE(values.length / count);
      parts.push(Buffer.of(text.length), text, width);
    }
    parts.push(encodeValues(values));
  }
  return Buffer.concat(parts);
}

function encodeValues(values: Float64Array): Buffer {
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    least = Math.min(least, values[at]);
    most = Math.max(most, values[at]);
  }
  if (least === 0 && most === 0) return Buffer.of(ZEROS);
  for (const [place, unit] of UNITS.entries()) {
    const size = Math.ceil((32 - Math.clz32((most - least) / unit)) / 8);
    const bytes = (most - least) / unit < 0xffffffff && encodeOffsets(values, least, unit, size);
    if (!bytes) continue;
    bytes[0] = size + 8 * place;
    return bytes;
  }
  if (values.some((value) => !Object.is(Math.fround(value), value))) {
    return Buffer.concat([Buffer.of(DOUBLES), toBytes(values)]);
  }
  const singles = Buffer.alloc(1 + 4 * values.length, SINGLES);
  for (let k = 0; k < values.length; k++) singles.writeFloatLE(values[k], 1 + 4 * k);
  return singles;
}

/** Gives nothing if a value is not the least plus a whole number of units. */
function encodeOffsets(
  values: Float64Array,
  least: number,
  unit: number,
  size: number,
): Buffer | undefined {
  const bytes = Buffer.allocUnsafe(9 + size * values.length);
  for (let k = 0, at = bytes.writeDoubleLE(least, 1); k < values.length; k++) {
    const offset = ((values[k] - least) / unit) >>> 0;
    if (least + offset * unit !== values[k]) return undefined;
    for (let byte = 0; byte < size; byte++) bytes[at++] = offset >>> (8 * byte);
  }
  return bytes;
}

/** Gives nothing if the bytes are not the metrics of `count` replications. */
export function decodeMetrics(bytes: Buffer, count: number): Columns | undefined {
  const metrics = new Map<string, Float64Array>();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let zeros: Float64Array | undefined;
  let at = 1;
  while (at < bytes.length) {
    let [name, length]: [string | undefined, number] = [RECORDED_METRICS[bytes[at] - 1], count];
    if (bytes[at++] === 0) {
      const end = at + 1 + bytes[at];
      if (!(end + 4 < bytes.length)) return undefined;
      [name, length] = [bytes.toString("utf8", at + 1, end), count * bytes.readUInt32LE(end)];
      at = end + 4;
    }
    const coding = bytes[at++];
    if (name === undefined || length > MOST_NUMBERS) return undefined;
    if (coding === ZEROS) {
      if (zeros?.length !== length) zeros = new Float64Array(length);
      metrics.set(name, zeros);
      continue;
    }
    const [size, unit] = [coding % 8, UNITS[coding >> 3]];
    const float = coding === DOUBLES ? 8 : coding === SINGLES ? 4 : 0;
    const end = at + (float ? float * length : 8 + size * length);
    if (end > bytes.length || !(float || (unit && size <= 4))) return undefined;
    const values = new Float64Array(length);
    if (!float) decodeOffsets(bytes.subarray(at, end), unit, size, values);
    for (let k = 0; float && k < length; k++) {
      values[k] =
        float === 8 ? view.getFloat64(at + 8 * k, true) : view.getFloat32(at + 4 * k, true);
    }
    metrics.set(name, values);
    at = end;
  }
  return bytes[0] === VERSION ? metrics : undefined;
}

function decodeOffsets(bytes: Buffer, unit: number, size: number, values: Float64Array): void {
  const least = bytes.readDoubleLE(0);
  for (let k = 0, at = 8; k < values.length; k++) {
    let offset = 0;
    for (let byte = 0; byte < size; byte++) offset |= bytes[at++] << (8 * byte);
    values[k] = least + (offset >>> 0) * unit;
  }
}
