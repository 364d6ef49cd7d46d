import type { Runner } from "@regretlab/study";
import type { Dispatch } from "./dispatch.ts";

/** Polling notices workers that join while no batch is ending. */
const POLL_MILLISECONDS = 100;

/** Keeps a runner busy, and shares it equally between studies whatever their size. */
export class Dispatcher {
  readonly runner: Runner;
  /** In round-robin order, each with the function that resolves its `run`. */
  private readonly active = new Map<Dispatch, () => void>();
  private inFlight = 0;

  constructor(runner: Runner) {
    this.runner = runner;
  }

  /** The slots that each study can count on. */
  get share(): number {
    return this.runner.slots / Math.max(1, this.active.size);
  }

  /** Resolves when no batch is left or in flight. Throws if a result could not be stored. */
  async run(dispatch: Dispatch): Promise<void> {
    const timer = setInterval(() => this.fill(), POLL_MILLISECONDS);
    await new Promise<void>((resolve) => {
      this.active.set(dispatch, resolve);
      this.fill();
    });
    clearInterval(timer);
    if (dispatch.fault) throw dispatch.fault.cause;
  }

  private fill(): void {
    // Twice the slots, so that a thread never waits for the store.
    while (this.inFlight < 2 * this.runner.slots) {
      const dispatch = this.pickNext();
      if (!dispatch) break;
      this.inFlight++;
      void dispatch.step().then(() => {
        this.inFlight--;
        this.fill();
      });
    }
    for (const [dispatch, end] of this.active) {
      if (dispatch.inFlight > 0 || dispatch.hasWork) continue;
      this.active.delete(dispatch);
      end();
    }
  }

  /** Picks the study with the fewest batches in flight, and moves it to the back of the queue. */
  private pickNext(): Dispatch | undefined {
    let chosen: [Dispatch, () => void] | undefined;
    for (const entry of this.active) {
      const [dispatch] = entry;
      if (dispatch.hasWork && (!chosen || dispatch.inFlight < chosen[0].inFlight)) chosen = entry;
    }
    if (!chosen) return undefined;
    this.active.delete(chosen[0]);
    this.active.set(...chosen);
    return chosen[0];
  }
}
