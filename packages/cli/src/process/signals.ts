const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Runs `work` with a signal that SIGINT and SIGTERM abort. Its reason is their name. */
export async function withSignals<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const stopping = new AbortController();
  const stop = (name: string): void => stopping.abort(name);
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    return await work(stopping.signal);
  } finally {
    // npm passes on a Ctrl-C that its child has had already, which must not cut off the ending.
    if (!stopping.signal.aborted) for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}
