import { isAscii } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { grouped, InputError } from "@regretlab/base";
import { createDecoder, detectUnicode, guessEncoding } from "./encoding.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "you may not read it",
};

const CHUNK_BYTES = 1 << 16;

/** Reads a file's text from UTF-8, UTF-16 or a Windows code page, with every line end as "\n". */
export function readText(file: string, maxBytes: number): string {
  return [...decode(readBytes(file, maxBytes), file)].join("");
}

/** Decodes chunk by chunk. `onGuess` is called if neither the file nor the user states the encoding. */
export function* decode(
  chunks: Iterable<Buffer>,
  file: string,
  given?: string,
  onGuess?: (encoding: string) => void,
): Generator<string> {
  let decoder: ReturnType<typeof createDecoder> | undefined;
  let isFirst = true;
  let pending = "";
  const normalize = (text: string): string => {
    if (text.includes("\0")) throw new InputError(`${file}: it is not text; save it as UTF-8`);
    // A program that writes "\r\n" in text mode on Windows produces "\r\r\n".
    return text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text;
  };
  for (const bytes of chunks) {
    let encoding = isFirst ? (detectUnicode(bytes) ?? given) : undefined;
    isFirst = false;
    // The remaining encodings agree on ASCII, so the guess waits for the first other byte.
    if (!decoder && !encoding && !isAscii(bytes)) {
      encoding = guessEncoding(bytes);
      onGuess?.(encoding);
    }
    if (encoding) decoder = createDecoder(encoding);
    const text = pending + (decoder ? decoder(bytes) : bytes.toString("latin1"));
    pending = text.endsWith("\r\r") ? "\r\r" : text.endsWith("\r") ? "\r" : "";
    yield normalize(text.slice(0, text.length - pending.length));
  }
  yield normalize(pending + (decoder?.() ?? ""));
}

/** Reads in chunks, since a pipe has no size. A chunk ends on ASCII, so that no letter is split. */
export function* readBytes(file: string, maxBytes: number, open?: number): Generator<Buffer> {
  const tooLarge = new InputError(`${file}: it is over the limit of ${grouped(maxBytes)} bytes`);
  let descriptor = open;
  try {
    descriptor ??= openSync(file, "r");
    // After a plain stat of a pipe, Node stops following links, and so cannot find its modules.
    if (fstatSync(descriptor, { bigint: true }).size > maxBytes) throw tooLarge;
    let rest = Buffer.alloc(0);
    for (let total = 0; ; ) {
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      const size = fill(descriptor, buffer, rest.copy(buffer));
      total += size - rest.length;
      if (total > maxBytes) throw tooLarge;
      if (size < CHUNK_BYTES) {
        if (size > 0) yield buffer.subarray(0, size);
        return;
      }
      const end = buffer.findLastIndex((byte) => byte < 0x80) + 1 || size;
      rest = buffer.subarray(end);
      yield buffer.subarray(0, end);
    }
  } catch (error) {
    if (error === tooLarge) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`${file}: ${CAUSES[code] ?? message}`);
  } finally {
    if (descriptor !== open) closeSync(descriptor as number);
  }
}

function fill(descriptor: number, buffer: Buffer, from: number): number {
  let size = from;
  while (size < buffer.length) {
    try {
      const more = readSync(descriptor, buffer, size, buffer.length - size, null);
      if (more === 0) break;
      size += more;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe with an error. Standard input may be a pipe that does not block.
      if (code === "EOF") break;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  return size;
}
