import type { Wanted } from "./jobs/download.ts";
import type { Setup } from "./jobs/jobs.ts";
import { Reader } from "./reader.ts";

const AT_ONCE = 3;

/** Files from the store. Each has a process, which works no faster than the browser reads. */
export class Downloads {
  private readonly program: URL;
  private readonly setup: Setup;
  private readonly readers = new Set<Reader>();

  constructor(program: URL, setup: Setup) {
    this.program = program;
    this.setup = setup;
  }

  /** Throws what the user should know. `signal` says that the browser has gone. */
  async open(wanted: Wanted, signal: AbortSignal): Promise<ReadableStream<Uint8Array>> {
    if (this.readers.size >= AT_ONCE)
      throw new Error(`${AT_ONCE} downloads are under way. Try again when one has ended.`);
    const reader = new Reader(this.program, this.setup);
    this.readers.add(reader);
    const end = (): void => {
      this.readers.delete(reader);
      reader.close();
    };
    const fail = (error: unknown): never => {
      end();
      throw error;
    };
    signal.addEventListener("abort", end);
    await reader.do("download", wanted, signal).catch(fail);
    return new ReadableStream({
      async pull(stream) {
        // A fault cuts the connection, so that half a file does not pass for a whole one.
        const chunk = await reader.do("more", null).catch(fail);
        if (chunk) return stream.enqueue(Buffer.from(chunk));
        end();
        stream.close();
      },
      cancel: end,
    });
  }

  close(): void {
    for (const reader of this.readers) reader.close();
  }
}
