import { uptime } from "node:os";

/** Above the uptime's resolution, which is a second on some systems. */
const SMALLEST_STEP_MILLISECONDS = 5000;

/** Unlike `performance.now()`, the uptime also counts while the machine sleeps. */
const bootTime = (): number => Math.round(Date.now() - 1000 * uptime());

/** Notices when the system's clock is set. */
export class ClockWatch {
  private bootTime = bootTime();

  /** Gives `adjust` the milliseconds of any new step, and does so again if it throws. */
  onStep(adjust: (step: number) => void): void {
    const step = bootTime() - this.bootTime;
    if (Math.abs(step) < SMALLEST_STEP_MILLISECONDS) return;
    adjust(step);
    this.bootTime += step;
  }
}
