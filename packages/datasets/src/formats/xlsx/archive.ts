import { crc32 } from "node:zlib";
import { InputError, LIMITS, overLimit } from "@regretlab/base";
// @ts-expect-error: saxen has no types.
import { decode, Parser } from "saxen";
import { type Entry, fromBufferPromise, type ZipFile } from "yauzl";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Tags come without their prefixes. */
export interface Visitor {
  open?(tag: string, attributes: () => Attributes): void;
  close?(tag: string): void;
  text?(text: string): void;
  /** Asked now and then: the rest of the part is not needed. */
  isDone?(): boolean;
}

/** Sheets pack about ten to one. Only a large part that packs far better is suspect. */
const SMALL_BYTES = 10_000_000;

/** The zip file of XML parts that a workbook is. No part is ever held unpacked. */
export class Archive {
  private readonly file: string;
  private readonly zip: ZipFile;
  private readonly entries = new Map<string, Entry>();

  private constructor(file: string, zip: ZipFile) {
    this.file = file;
    this.zip = zip;
  }

  /** yauzl stops at a part that outgrows its stated size, so the stated sizes can be trusted. */
  static async open(bytes: Buffer, file: string): Promise<Archive> {
    const over = (what: string, amount: number, limit: number): void => {
      if (amount > limit) throw new InputError(`${file}: ${overLimit(what, amount, limit)}`);
    };
    try {
      const archive = new Archive(file, await fromBufferPromise(bytes));
      over("the number of its parts", archive.zip.entryCount, LIMITS.workbookParts);
      let total = 0;
      for await (const entry of archive.zip.eachEntry()) {
        const { fileName, uncompressedSize: size, compressedSize } = entry;
        total += size;
        over("its unpacked size in bytes", total, LIMITS.unpackedBytes);
        const most = Math.max(SMALL_BYTES, LIMITS.packing * compressedSize);
        over("the unpacked size in bytes of a part that small", size, most);
        archive.entries.set(fileName.toLowerCase(), entry);
      }
      return archive;
    } catch (error) {
      throw damaged(file, error);
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async visit(path: string, visitor: Visitor): Promise<void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged(this.file, `it lacks ${path}`);
    const bare = (tag: string): string => tag.slice(tag.indexOf(":") + 1);
    let [sum, sinceTag, depth] = [0, 0, 0];
    const parser = new Parser();
    parser.on("openTag", (tag: string, attributes: () => Attributes) => {
      sinceTag = 0;
      if (++depth > 100) throw damaged(this.file, `${path} is nested too deeply`);
      visitor.open?.(bare(tag), attributes);
    });
    parser.on("closeTag", (tag: string) => {
      depth--;
      visitor.close?.(bare(tag));
    });
    parser.on("text", (text: string) => visitor.text?.(unescaped(text)));
    parser.on("cdata", (text: string) => visitor.text?.(text));
    parser.on("error", (error: Error) => {
      throw damaged(this.file, error);
    });
    const decoder = new TextDecoder();
    for await (const piece of this.unpack(entry)) {
      sum = crc32(piece, sum);
      sinceTag += piece.length;
      if (sinceTag > LIMITS.rowLength)
        throw damaged(this.file, `${path} has an endless tag or text`);
      parser.write(decoder.decode(piece, { stream: true }));
      if (visitor.isDone?.()) return;
    }
    parser.end();
    if (sum !== entry.crc32) throw damaged(this.file, `the checksum of ${path} is wrong`);
  }

  private async *unpack(entry: Entry): AsyncGenerator<Buffer> {
    try {
      yield* await this.zip.openReadStreamPromise(entry);
    } catch (error) {
      throw damaged(this.file, error);
    }
  }
}

export const unescaped = (text: string): string => (text.includes("&") ? decode(text) : text);

export function damaged(file: string, cause: unknown): InputError {
  if (cause instanceof InputError) return cause;
  const why = cause instanceof Error ? cause.message : String(cause);
  return new InputError(`${file}: it is not a whole xlsx workbook (${why.slice(0, 80)})`);
}
