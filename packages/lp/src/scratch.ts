/** Working space with an entry for each order. No call leaves anything in it for a later one. */
export class Scratch {
  readonly keys: Float64Array;
  readonly weights: Float64Array;
  readonly variables: Int32Array;
  /** Whoever reads entry k has first written k there. */
  readonly numbers: Int32Array;

  constructor(room: number) {
    this.keys = new Float64Array(room);
    this.weights = new Float64Array(room);
    this.variables = new Int32Array(room);
    this.numbers = new Int32Array(room);
  }
}

let shared: WeakRef<Scratch> | undefined;

/** All of a thread's LPs share one, for it is most of their memory. An idle thread gives it up. */
export function scratchFor(room: number): Scratch {
  const kept = shared?.deref();
  if (kept && kept.keys.length >= room) return kept;
  // Paths of random length would otherwise replace it again and again.
  const scratch = new Scratch(kept ? Math.ceil(1.25 * room) : room);
  shared = new WeakRef(scratch);
  return scratch;
}
