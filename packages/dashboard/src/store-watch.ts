import { realpathSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Cache, type Known } from "./cache.ts";
import type { Part } from "./document.ts";
import type { Drawing, Jobs, Setup } from "./jobs/jobs.ts";
import type { Overview } from "./jobs/overview.ts";
import { Reader } from "./reader.ts";
import { TokenBucket } from "./token-bucket.ts";

/** Within an edition, a drawing of an earlier version is shown until there is a new one. */
export interface Age {
  readonly edition: string;
  readonly version: string;
}

export type Draw = <K extends Drawing>(
  kind: K,
  request: Parameters<Jobs[K]>[0],
  age: Age,
) => Promise<Known<Part>>;

/** While a study runs, updates get these shares of the machine, as if it had at most 8 cores. */
const SHARES = { progress: 0.005, drawing: 0.01 };
const SAVED_SECONDS = 0.5;
const TICK_MILLISECONDS = 1000;
const PAGES_KEPT = 24;

/** What the store holds, as last read. No job waits for one of a slower kind. */
export class StoreWatch {
  private readonly db: string;
  private readonly overviews = new Cache(1);
  private readonly pages = new Cache(PAGES_KEPT);
  private readonly allowances: Record<keyof typeof SHARES, TokenBucket>;
  private readonly readers: Record<keyof typeof SHARES | "replay", Reader>;
  private isRunning = false;

  constructor(program: URL, setup: Setup) {
    const cores = Math.min(8, availableParallelism());
    const progress = new TokenBucket(cores * SHARES.progress, SAVED_SECONDS);
    const drawing = new TokenBucket(cores * SHARES.drawing, SAVED_SECONDS);
    const chargedTo = (allowance: TokenBucket): Reader =>
      new Reader(program, setup, (seconds) => this.isRunning && allowance.spend(seconds));
    this.db = setup.db;
    this.allowances = { progress, drawing };
    this.readers = {
      progress: chargedTo(progress),
      drawing: chargedTo(drawing),
      replay: new Reader(program, setup),
    };
  }

  overview(isOpening: boolean): Promise<Known<Overview>> {
    const { stamp, isFresh } = stampOf(this.db);
    // A run that is killed changes no file, and a write shows in the stamp before it is committed.
    const tick = (this.isRunning || isFresh) && Math.floor(Date.now() / TICK_MILLISECONDS);
    return this.overviews.get({
      key: "",
      version: `${stamp} ${tick}`,
      mayRenew: !this.isRunning || this.allowances.progress.isOpen,
      isOpening,
      compute: async (signal) => {
        const overview = await this.readers.progress.do("overview", null, signal);
        this.isRunning = overview.studies.some(({ state }) => state === "running");
        return overview;
      },
    });
  }

  drawer(isOpening: boolean): Draw {
    return (kind, request, { edition, version }) => {
      const reader = this.readers[kind === "replay" ? "replay" : "drawing"];
      return this.pages.get<Part>({
        key: JSON.stringify([kind, request, edition]),
        version,
        mayRenew: !this.isRunning || this.allowances.drawing.isOpen,
        isOpening,
        compute: (signal) => reader.do(kind, request, signal),
      });
    };
  }

  close(): void {
    for (const reader of Object.values(this.readers)) reader.close();
  }
}

/** Changes with the store, and is found without opening it. A reader leaves the log empty. */
function stampOf(db: string): { stamp: string; isFresh: boolean } {
  try {
    const file = realpathSync(db);
    const log = statSync(`${file}-wal`, { throwIfNoEntry: false });
    const files = [statSync(file), ...(log?.size ? [log] : [])];
    return {
      stamp: files.flatMap(({ ino, size, mtimeMs }) => [ino, size, mtimeMs]).join(),
      isFresh: files.some(({ mtimeMs }) => Math.abs(Date.now() - mtimeMs) < TICK_MILLISECONDS),
    };
  } catch (error) {
    return { stamp: String(error), isFresh: false };
  }
}
