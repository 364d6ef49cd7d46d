import type { Progress } from "@regretlab/coordinator";
import { grouped } from "@regretlab/study";
import { Presets, SingleBar } from "cli-progress";
import { duration, say } from "./output.ts";

function describe({ computed, total, secondsLeft }: Progress): string {
  const left = secondsLeft === undefined ? "" : `, about ${duration(Math.ceil(secondsLeft))} left`;
  return `${grouped(computed)} of ${grouped(total)} results${left}`;
}

/** Shows progress until the result is called: a bar on a terminal, plain lines elsewhere. */
export function showProgress(progress: () => Progress): () => void {
  return process.stderr.isTTY && process.env.TERM !== "dumb"
    ? showBar(progress)
    : showLines(progress);
}

function showBar(progress: () => Progress): () => void {
  // With `linewrap` the bar changes no terminal mode, which a kill would leave changed.
  const options = { format: "{bar} {text}", barsize: 24, clearOnComplete: true, linewrap: true };
  const bar = new SingleBar({ ...options, gracefulExit: false }, Presets.shades_classic);
  bar.start(progress().total, 0, { text: describe(progress()) });
  const timer = setInterval(() => {
    const now = progress();
    bar.update(now.computed, { text: describe(now) });
  }, 200);
  return () => {
    clearInterval(timer);
    bar.stop();
  };
}

/** Lines grow rarer, so that a night's log stays short. */
function showLines(progress: () => Progress): () => void {
  let timer: NodeJS.Timeout;
  const wait = (seconds: number): void => {
    timer = setTimeout(() => {
      say(describe(progress()));
      wait(Math.min(60, 1.5 * seconds));
    }, 1000 * seconds);
  };
  wait(2);
  return () => clearTimeout(timer);
}
