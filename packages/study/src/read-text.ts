import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { grouped, InputError } from "./input-error.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "you may not read it",
};

/** A file's text, from UTF-8 or marked UTF-16, with every line end as "\n". */
export function readText(file: string, maxBytes: number): string {
  const bytes = readBytes(file, maxBytes);
  const mark = bytes.subarray(0, 2).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) throw new InputError(`${file}: it is not text; save it as UTF-8`);
  return text.replace(/\r\n?/g, "\n");
}

/** Reads in pieces, since a pipe does not tell its size. */
function readBytes(file: string, maxBytes: number): Buffer {
  const tooLarge = new InputError(`${file}: it is over the limit of ${grouped(maxBytes)} bytes`);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    // After a plain stat of a pipe, Node stops following links, and so cannot find its modules.
    if (fstatSync(descriptor, { bigint: true }).size > maxBytes) throw tooLarge;
    const buffer = Buffer.alloc(1 << 20);
    const pieces: Buffer[] = [];
    for (let total = 0; total <= maxBytes; ) {
      const size = readSync(descriptor, buffer);
      if (size === 0) return Buffer.concat(pieces);
      pieces.push(Buffer.from(buffer.subarray(0, size)));
      total += size;
    }
    throw tooLarge;
  } catch (error) {
    if (error === tooLarge) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`${file}: ${CAUSES[code] ?? message}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
