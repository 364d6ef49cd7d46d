import type { Runner } from "@regretlab/study";
import type { Dispatch } from "./dispatch.ts";

/** Workers may join between two batches' ends. */
const LOOK_MILLISECONDS = 100;

/** Keeps a runner busy, and shares it equally between studies whatever their size. */
export class Dispatcher {
  readonly runner: Runner;
  /** In the order of their turns, each with what ends its `run`. */
  private readonly active = new Map<Dispatch, () => void>();
  private underWay = 0;

  constructor(runner: Runner) {
    this.runner = runner;
  }

  /** The slots that each study can count on. */
  get share(): number {
    return this.runner.slots / Math.max(1, this.active.size);
  }

  /** Ends when the study has no batch left or under way. Throws why one could not be stored. */
  async run(dispatch: Dispatch): Promise<void> {
    const timer = setInterval(() => this.fill(), LOOK_MILLISECONDS);
    await new Promise<void>((resolve) => {
      this.active.set(dispatch, resolve);
      this.fill();
    });
    clearInterval(timer);
    if (dispatch.fault) throw dispatch.fault.cause;
  }

  private fill(): void {
    // Twice the slots, so that a thread never waits for the store.
    while (this.underWay < 2 * this.runner.slots) {
      const dispatch = this.takeTurn();
      if (!dispatch) break;
      this.underWay++;
      void dispatch.step().then(() => {
        this.underWay--;
        this.fill();
      });
    }
    for (const [dispatch, end] of this.active) {
      if (dispatch.underWay > 0 || dispatch.hasWork) continue;
      this.active.delete(dispatch);
      end();
    }
  }

  /** The study with the fewest batches under way. It goes to the back of the line. */
  private takeTurn(): Dispatch | undefined {
    let chosen: [Dispatch, () => void] | undefined;
    for (const entry of this.active) {
      const [dispatch] = entry;
      if (dispatch.hasWork && (!chosen || dispatch.underWay < chosen[0].underWay)) chosen = entry;
    }
    if (!chosen) return undefined;
    this.active.delete(chosen[0]);
    this.active.set(...chosen);
    return chosen[0];
  }
}
