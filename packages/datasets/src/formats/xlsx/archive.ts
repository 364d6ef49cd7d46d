import { crc32 } from "node:zlib";
import { InputError, LIMITS, messageOf, overLimit } from "@regretlab/base";
// @ts-expect-error: saxen has no types.
import { decode, Parser } from "saxen";
import { fromBufferPromise, type Entry as ZipEntry, type ZipFile } from "yauzl";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Receives the events of an XML parser. Tags come without their namespace prefixes. */
export interface Visitor {
  open?(tag: string, attributes: () => Attributes): void;
  close?(tag: string): void;
  text?(text: string): void;
  /** This is asked after each chunk, and true skips the rest of the part. */
  isDone?(): boolean;
}

/** Sheets compress about ten to one. Only a larger part that does far better may be a zip bomb. */
const SMALL_BYTES = 10_000_000;

/** A workbook is a zip file of XML parts. Each part is streamed, and never held whole in memory. */
export class Archive {
  private readonly file: string;
  private readonly entries = new Map<string, ZipEntry>();
  private zip!: ZipFile;

  private constructor(file: string) {
    this.file = file;
  }

  /** yauzl stops at a part that outgrows its stated size, so the stated sizes can be trusted. */
  static async open(bytes: Buffer, file: string): Promise<Archive> {
    const archive = new Archive(file);
    try {
      archive.zip = await fromBufferPromise(bytes);
      archive.checkLimit("the number of its parts", archive.zip.entryCount, LIMITS.workbookParts);
      let total = 0;
      for await (const entry of archive.zip.eachEntry()) {
        const { fileName, uncompressedSize: size, compressedSize } = entry;
        total += size;
        archive.checkLimit("its unpacked size in bytes", total, LIMITS.unpackedBytes);
        const most = Math.max(SMALL_BYTES, LIMITS.packing * compressedSize);
        archive.checkLimit("the unpacked size in bytes of a part that small", size, most);
        archive.entries.set(fileName.toLowerCase(), entry);
      }
      return archive;
    } catch (error) {
      throw archive.damaged(error);
    }
  }

  checkLimit(what: string, amount: number, limit: number): void {
    if (amount > limit) throw new InputError(`${this.file}: ${overLimit(what, amount, limit)}`);
  }

  damaged(cause: unknown): InputError {
    if (cause instanceof InputError) return cause;
    const why = messageOf(cause).slice(0, 80);
    return new InputError(`${this.file}: it is not a whole xlsx workbook (${why})`);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async visit(path: string, visitor: Visitor): Promise<void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw this.damaged(`it lacks ${path}`);
    const localName = (tag: string): string => tag.slice(tag.indexOf(":") + 1);
    let [checksum, sinceTag, depth] = [0, 0, 0];
    const parser = new Parser();
    parser.on("openTag", (tag: string, attributes: () => Attributes) => {
      sinceTag = 0;
      if (++depth > 100) throw this.damaged(`${path} is nested too deeply`);
      visitor.open?.(localName(tag), attributes);
    });
    parser.on("closeTag", (tag: string) => {
      depth--;
      visitor.close?.(localName(tag));
    });
    parser.on("text", (text: string) => visitor.text?.(decodeEntities(text)));
    parser.on("cdata", (text: string) => visitor.text?.(text));
    parser.on("error", (error: Error) => {
      throw this.damaged(error);
    });
    const decoder = new TextDecoder();
    for await (const chunk of this.unpack(entry)) {
      checksum = crc32(chunk, checksum);
      sinceTag += chunk.length;
      if (sinceTag > LIMITS.rowLength) throw this.damaged(`${path} has an endless tag or text`);
      parser.write(decoder.decode(chunk, { stream: true }));
      if (visitor.isDone?.()) return;
    }
    parser.end();
    if (checksum !== entry.crc32) throw this.damaged(`the checksum of ${path} is wrong`);
  }

  private async *unpack(entry: ZipEntry): AsyncGenerator<Buffer> {
    try {
      yield* await this.zip.openReadStreamPromise(entry);
    } catch (error) {
      throw this.damaged(error);
    }
  }
}

export const decodeEntities = (text: string): string => (text.includes("&") ? decode(text) : text);
