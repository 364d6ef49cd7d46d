import { grouped } from "@regretlab/base";
import type { Progress } from "@regretlab/coordinator";
import { Presets, SingleBar } from "cli-progress";
import { duration, isTerminal, say } from "./output.ts";

function describe({ computed, total, secondsLeft, mayGrow }: Progress): string {
  const left =
    secondsLeft === undefined
      ? ""
      : `, ${mayGrow ? "at least" : "about"} ${duration(Math.ceil(secondsLeft))} left`;
  return `${grouped(computed)} of ${grouped(total)} results${left}`;
}

interface Watch {
  readonly onStart: (progress: () => Progress) => void;
  readonly hide: () => void;
}

/** Shows a run's progress until `hide`: a bar on a terminal, plain lines elsewhere. */
export function watchProgress(study: string, where: string): Watch {
  let hide: (() => void) | undefined;
  return {
    onStart(progress) {
      const { total, mayGrow } = progress();
      const work = `${grouped(total)}${mayGrow ? " or more" : ""} results to compute on ${where}`;
      say(`${study}: ${total > 0 ? work : "every result is stored already"}.`);
      if (total > 0) hide = isTerminal() ? showBar(progress) : showLines(progress);
    },
    hide: () => hide?.(),
  };
}

function showBar(progress: () => Progress): () => void {
  // With `linewrap` the bar changes no terminal mode, which a kill would leave changed.
  const options = { format: "{bar} {text}", barsize: 24, clearOnComplete: true, linewrap: true };
  const bar = new SingleBar(
    { ...options, gracefulExit: false, forceRedraw: true },
    Presets.shades_classic,
  );
  bar.start(progress().total, 0, { text: describe(progress()) });
  const timer = setInterval(() => {
    const now = progress();
    bar.setTotal(now.total);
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
