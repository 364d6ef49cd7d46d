import { randomUUID } from "node:crypto";
import type { Connection } from "./connection.ts";

// A large value travels in chunks, one at a time. As a single command it would delay the renewal of
// the lease and locks on the same connection, and could exceed the socket timeout.

export const CHUNK_BYTES = 256 * 1024;
/** The time to live of an unfinished upload. */
const PARTIAL_SECONDS = 600;

/** Returns the offset to resume from, so a repeated chunk or a loss of data does no harm. */
const APPEND = `local whole, partial = KEYS[1], KEYS[2]
local offset, size, seconds, chunk = tonumber(ARGV[1]), tonumber(ARGV[2]), ARGV[3], ARGV[4]
if redis.call("EXPIRE", whole, seconds) == 1 then return size end
local length = redis.call("STRLEN", partial)
if length == offset then length = redis.call("APPEND", partial, chunk) end
redis.call("EXPIRE", partial, length == size and seconds or ${PARTIAL_SECONDS})
if length == size then redis.call("RENAME", partial, whole) end
return length`;

/** How each chunk is awaited. Services wait for Redis indefinitely, and commands time out. */
export type Wait = <T>(work: Promise<T>) => Promise<T>;
const withoutTimeout: Wait = (work) => work;

/** Keeps `text` for `seconds`. The key appears only when it is whole, and is never overwritten. */
export async function upload(
  { redis }: Connection,
  key: string,
  text: string,
  seconds: number,
  wait = withoutTimeout,
): Promise<void> {
  const bytes = Buffer.from(text);
  const partial = `${key}:${randomUUID()}`;
  for (let offset = 0; offset < bytes.length; ) {
    const chunk = bytes.subarray(offset, offset + CHUNK_BYTES);
    offset = Number(
      await wait(redis.eval(APPEND, 2, key, partial, offset, bytes.length, seconds, chunk)),
    );
  }
}

/** Null if Redis lacks the key, or loses it meanwhile. */
export async function download(
  { redis }: Connection,
  key: string,
  wait = withoutTimeout,
): Promise<string | null> {
  const size = await wait(redis.strlen(key));
  const chunks: Buffer[] = [];
  for (let offset = 0; offset < size; offset += CHUNK_BYTES)
    chunks.push(await wait(redis.getrangeBuffer(key, offset, offset + CHUNK_BYTES - 1)));
  const bytes = Buffer.concat(chunks);
  return size > 0 && bytes.length === size ? bytes.toString() : null;
}
