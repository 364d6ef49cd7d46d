import type { DownloadRequest } from "./jobs/download.ts";
import type { Setup } from "./jobs/jobs.ts";
import { ReaderProcess } from "./reader-process.ts";

const MAX_CONCURRENT = 3;

/** Files from the store. Each has a process, which works no faster than the browser reads. */
export class Downloads {
  private readonly program: URL;
  private readonly setup: Setup;
  private readonly readers = new Set<ReaderProcess>();

  constructor(program: URL, setup: Setup) {
    this.program = program;
    this.setup = setup;
  }

  /** Errors are worded for the user. `signal` aborts when the browser disconnects. */
  async open(wanted: DownloadRequest, signal: AbortSignal): Promise<ReadableStream<Uint8Array>> {
    if (this.readers.size >= MAX_CONCURRENT)
      throw new Error(`${MAX_CONCURRENT} downloads are under way. Try again when one has ended.`);
    const reader = new ReaderProcess(this.program, this.setup);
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
