import {
  aborted,
  type Connection,
  type LeaseHolder,
  parseMessage,
  QueueRunner,
  type RpcHandler,
  serveRequests,
  takeLease,
} from "@regretlab/queue";
import { LiveCounts, type Store } from "@regretlab/store";
import { Dispatcher } from "./dispatch/dispatcher.ts";
import { handleRequest } from "./rpc/handlers.ts";
import type { LiveState } from "./rpc/live-state.ts";
import { requestSchema } from "./rpc/requests.ts";

const WATCH_MILLISECONDS = 250;

export interface Leadership {
  readonly dispatcher: Dispatcher;
  /** Also aborts when another coordinator has taken over, or the store's file has gone. */
  readonly signal: AbortSignal;
  /** The caller keeps its `progress` up to date, for `status`. */
  readonly live: LiveState;
  /** Handles an RPC request that came through Redis. */
  readonly respond: RpcHandler;
}

/** Takes the lease and runs `work` as the prefix's coordinator, serving RPC requests meanwhile. */
export async function coordinate<T>(
  connection: Connection,
  store: Store,
  command: LeaseHolder["command"],
  signal: AbortSignal,
  work: (leadership: Leadership) => Promise<T>,
): Promise<T> {
  const lease = await takeLease(connection, command);
  try {
    const runner = await QueueRunner.start(connection, ({ study, keys, result }) =>
      store.adopt(study, keys, result),
    );
    const live: LiveState = {
      progress: new Map(),
      counts: new LiveCounts(store),
      workers: () => runner.workers.compatible,
    };
    const respond: RpcHandler = async (body, note) => {
      store.checkFile();
      return handleRequest(parseMessage(requestSchema, body), store, { ...live, note });
    };
    await serveRequests(connection, lease.id, respond);
    const ending = new AbortController();
    if (signal.aborted) ending.abort();
    void Promise.race([aborted(signal), aborted(lease.lost)]).then(() => ending.abort());
    const watch = (): void => {
      try {
        store.checkFile();
      } catch {
        ending.abort();
      }
    };
    connection.every(WATCH_MILLISECONDS, watch, ending.signal);
    const result = await work({
      dispatcher: new Dispatcher(runner),
      signal: ending.signal,
      live,
      respond,
    });
    store.checkFile();
    lease.lost.throwIfAborted();
    await runner.collect(500);
    return result;
  } finally {
    await lease.release();
  }
}
