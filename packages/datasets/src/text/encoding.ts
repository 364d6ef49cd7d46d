import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";

// Only a file that is not UTF-8 pays for loading these.
const load = createRequire(import.meta.url);
const iconv = (): typeof import("iconv-lite") => load("iconv-lite");
const chardet = (): typeof import("chardet") => load("chardet");

export const UTF8 = "utf-8";
const WESTERN = "windows-1252";

const BYTE_ORDER_MARKS = [
  ["efbbbf", UTF8],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

/** These give the Windows code page for each of chardet's answers that we accept. */
const LATIN: Readonly<Record<string, string>> = {
  "ISO-8859-2": "windows-1250",
  "windows-1250": "windows-1250",
  "ISO-8859-9": "windows-1254",
  "windows-1254": "windows-1254",
};
const NON_LATIN: Readonly<Record<string, string>> = {
  "UTF-8": UTF8,
  "windows-1251": "windows-1251",
  "ISO-8859-7": "windows-1253",
  "windows-1253": "windows-1253",
  "ISO-8859-8": "windows-1255",
  "windows-1255": "windows-1255",
  "windows-1256": "windows-1256",
  Shift_JIS: "windows-932",
  GB18030: "gb18030",
  "EUC-KR": "windows-949",
  Big5: "windows-950",
};

export const isEncoding = (name: string): boolean => iconv().encodingExists(name);

/** Recognises a byte-order mark, or else UTF-16 by the zero bytes of its ASCII characters. */
export function detectUnicode(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([bom]) => start.startsWith(bom));
  if (marked) return marked[1];
  const length = Math.min(bytes.length, 4096);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (Math.max(...zeros) <= length / 8 + 4 * Math.min(...zeros)) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Guesses the encoding of bytes that are not all ASCII. */
export function guessEncoding(bytes: Buffer): string {
  if (isUtf8(bytes)) return UTF8;
  // A table is mostly digits, so chardet is given only the words that are not ASCII.
  const words = (bytes.toString("latin1").match(/[A-Za-z\x80-\xff]+/g) ?? [])
    .filter((word) => /[\x80-\xff]/.test(word) && word.length > 2)
    .slice(0, 2000)
    .join(" ");
  const isLatin = !/[\x80-\xff]{4}/.test(words);
  const codePages = isLatin ? LATIN : NON_LATIN;
  const guesses = chardet().analyse(Buffer.from(` ${words} `, "latin1"));
  const western = guesses.find(({ name }) => name === "ISO-8859-1" || name === WESTERN);
  const best = guesses.find(({ name }) => name in codePages);
  // The Western code page is by far the most common, so another needs a clear lead.
  const lead = isLatin ? (western?.confidence ?? 0) + 25 : 0;
  return best && best.confidence > lead ? codePages[best.name] : WESTERN;
}

/** The decoder takes chunks, and flushes when it is given none. It drops a byte-order mark. */
export function createDecoder(encoding: string): (bytes?: Buffer) => string {
  if (encoding === UTF8) {
    const decoder = new TextDecoder();
    return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
  }
  // Node 20's own decoder gets the euro sign of windows-1252 wrong.
  const decoder = iconv().getDecoder(encoding as import("iconv-lite").Encoding);
  return (bytes) => (bytes ? decoder.write(bytes) : (decoder.end() ?? ""));
}
