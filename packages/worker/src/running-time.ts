const TICK_MILLISECONDS = 250;

/** A `setTimeout` that does not count suspended time. Gives the function that cancels it. */
export function afterRunning(seconds: number, act: () => void): () => void {
  let ticks = Math.ceil((1000 * seconds) / TICK_MILLISECONDS);
  const timer = setInterval(() => --ticks === 0 && act(), TICK_MILLISECONDS);
  return () => clearInterval(timer);
}
