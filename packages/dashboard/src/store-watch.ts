import { realpathSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Cache, type Cached } from "./cache.ts";
import type { Part } from "./document.ts";
import type { Drawing, Jobs, Setup } from "./jobs/jobs.ts";
import type { Overview } from "./jobs/overview.ts";
import { ReaderProcess } from "./reader-process.ts";
import { TokenBucket } from "./token-bucket.ts";

/** A stale page is shown until its new version is drawn, unless the study's definition changed. */
export interface Revision {
  readonly definition: string;
  readonly version: string;
}

export type Draw = <K extends Drawing>(
  kind: K,
  request: Parameters<Jobs[K]>[0],
  revision: Revision,
) => Promise<Cached<Part>>;

/** While a study runs, updates get these shares of the machine, as if it had at most 8 cores. */
const SHARES = { progress: 0.005, drawing: 0.01 };
const BURST_SECONDS = 0.5;
const TICK_MILLISECONDS = 1000;
const PAGES_KEPT = 24;

/** Cached reads of the store. Each kind has its own process, so slow jobs delay no quick ones. */
export class StoreWatch {
  private readonly db: string;
  private readonly overviews = new Cache(1);
  private readonly pages = new Cache(PAGES_KEPT);
  private readonly buckets: Record<keyof typeof SHARES, TokenBucket>;
  private readonly readers: Record<keyof typeof SHARES | "replay", ReaderProcess>;
  private isRunning = false;

  constructor(program: URL, setup: Setup) {
    const cores = Math.min(8, availableParallelism());
    const progress = new TokenBucket(cores * SHARES.progress, BURST_SECONDS);
    const drawing = new TokenBucket(cores * SHARES.drawing, BURST_SECONDS);
    const chargedTo = (bucket: TokenBucket): ReaderProcess =>
      new ReaderProcess(program, setup, (seconds) => this.isRunning && bucket.spend(seconds));
    this.db = setup.db;
    this.buckets = { progress, drawing };
    this.readers = {
      progress: chargedTo(progress),
      drawing: chargedTo(drawing),
      replay: new ReaderProcess(program, setup),
    };
  }

  overview(isPageLoad: boolean): Promise<Cached<Overview>> {
    const { fingerprint, isFresh } = fingerprintStore(this.db);
    // Also poll by time: a killed run changes no file, and a write changes one before its commit.
    const tick = (this.isRunning || isFresh) && Math.floor(Date.now() / TICK_MILLISECONDS);
    return this.overviews.get({
      key: "",
      version: `${fingerprint} ${tick}`,
      mayRefresh: !this.isRunning || this.buckets.progress.hasTokens,
      isPageLoad,
      compute: async (signal) => {
        const overview = await this.readers.progress.do("overview", null, signal);
        this.isRunning = overview.studies.some(({ state }) => state === "running");
        return overview;
      },
    });
  }

  drawer(isPageLoad: boolean): Draw {
    return (kind, request, { definition, version }) => {
      const reader = this.readers[kind === "replay" ? "replay" : "drawing"];
      return this.pages.get<Part>({
        key: JSON.stringify([kind, request, definition]),
        version,
        mayRefresh: !this.isRunning || this.buckets.drawing.hasTokens,
        isPageLoad,
        compute: (signal) => reader.do(kind, request, signal),
      });
    };
  }

  close(): void {
    for (const reader of Object.values(this.readers)) reader.close();
  }
}

/** Detects changes without opening the store. An empty write-ahead log is only a reader's. */
function fingerprintStore(db: string): { fingerprint: string; isFresh: boolean } {
  try {
    const file = realpathSync(db);
    const log = statSync(`${file}-wal`, { throwIfNoEntry: false });
    const files = [statSync(file), ...(log?.size ? [log] : [])];
    return {
      fingerprint: files.flatMap(({ ino, size, mtimeMs }) => [ino, size, mtimeMs]).join(),
      isFresh: files.some(({ mtimeMs }) => Math.abs(Date.now() - mtimeMs) < TICK_MILLISECONDS),
    };
  } catch (error) {
    return { fingerprint: String(error), isFresh: false };
  }
}
