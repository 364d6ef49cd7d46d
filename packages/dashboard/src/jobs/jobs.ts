import { constants, getPriority, setPriority } from "node:os";
import { InputError } from "@regretlab/base";
import { Store } from "@regretlab/store";
import { cellPart, cellsPart } from "./cell.ts";
import { type DownloadRequest, produceDownload } from "./download.ts";
import { failuresPart } from "./failures.ts";
import { type Overview, readOverview } from "./overview.ts";
import { replayPart } from "./replay.ts";
import { studyPart } from "./study.ts";

export interface Setup {
  readonly db: string;
  /** The only files whose code a replay may run. */
  readonly plugins: readonly string[];
}

export interface Job extends Setup {
  readonly kind: keyof Jobs;
  readonly request: unknown;
}

export interface Reply {
  readonly value?: unknown;
  readonly fault?: string;
  readonly cpuSeconds: number;
}

export type Jobs = typeof JOBS;
export type Drawing = Exclude<keyof Jobs, "overview" | "download" | "more">;

const CHUNK_LENGTH = 1 << 18;

/** A download has a process to itself, and its store stays open to its end. */
let download: { pieces: Iterator<string>; store: Store } | undefined;

export const JOBS = {
  async overview(_: null, { db }: Setup): Promise<Overview> {
    const store = open(db);
    try {
      return readOverview(store);
    } finally {
      store?.close();
    }
  },
  study: withStore(studyPart),
  cells: withStore(cellsPart),
  cell: withStore(cellPart),
  replay: withStore(replayPart),
  failures: withStore(failuresPart),
  async download(wanted: DownloadRequest, { db, plugins }: Setup): Promise<void> {
    const store = openExisting(db);
    try {
      download = {
        store,
        pieces: (await produceDownload(wanted, store, plugins))[Symbol.iterator](),
      };
    } finally {
      if (!download) store.close();
    }
  },
  /** The download's next chunk, which is empty at its end. */
  async more(_: null): Promise<string> {
    let chunk = "";
    while (download && chunk.length < CHUNK_LENGTH) {
      const { done, value } = download.pieces.next();
      if (done) download = void download.store.close();
      else chunk += value;
    }
    return chunk;
  },
};

/** The store is open only during a job, so that it can be moved, replaced or brought up to date. */
function withStore<R, T>(
  work: (request: R, store: Store, plugins: Setup["plugins"]) => T | Promise<T>,
): (request: R, setup: Setup) => Promise<T> {
  return async (request, { db, plugins }) => {
    const store = openExisting(db);
    try {
      return await work(request, store, plugins);
    } finally {
      store.close();
    }
  };
}

function openExisting(db: string): Store {
  const store = open(db);
  if (store) return store;
  throw new InputError(`${db}: there is no such store; "regretlab run" makes one`);
}

/** Once a study is seen to run, this process gives way to it. */
function open(db: string): Store | undefined {
  const store = Store.openToRead(db);
  try {
    // The lowest priority would leave a page waiting for minutes beside a run on every core.
    const low = constants.priority.PRIORITY_BELOW_NORMAL;
    if (getPriority() < low && store?.names().some((name) => store.isRunning(name)))
      setPriority(low);
    return store;
  } catch (error) {
    store?.close();
    throw error;
  }
}
