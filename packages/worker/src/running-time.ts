const TICK_MILLISECONDS = 250;

/**
 * Like `setTimeout`, but time in which the process is suspended does not count. Gives a canceller.
 */
export function afterRunning(seconds: number, act: () => void): () => void {
  let ticks = Math.ceil((1000 * seconds) / TICK_MILLISECONDS);
  const timer = setInterval(() => --ticks === 0 && act(), TICK_MILLISECONDS);
  return () => clearInterval(timer);
}
