import { type Figure, seasonal } from "./figure.ts";
import { CLI, inWorkspace } from "./workspace.ts";

const ROUNDS = 15;
const ALLOWANCE_MILLISECONDS = 50;

/** Medians, of runs that take turns so that a busy moment slows all alike. */
export function measureStartUp(): Promise<Figure[]> {
  return inWorkspace(seasonal("single-sample", 100, 100), async (here) => {
    await here.cost("run s.json");
    const commands = [
      ["-e", "0"],
      [CLI, "--help"],
      [CLI, "run", "s.json"],
    ];
    const rounds = Array.from({ length: ROUNDS }, () => commands.map(here.milliseconds));
    const [bare, help, rerun] = commands.map(
      (_, at) => rounds.map((round) => round[at]).sort((x, y) => x - y)[ROUNDS >> 1],
    );
    const within = (times: number): number => Math.floor(times * bare + ALLOWANCE_MILLISECONDS);
    return [
      { what: "node -e 0", value: bare, unit: "ms" },
      { what: "regretlab --help", value: help, unit: "ms", atMost: within(1.5) },
      { what: "a rerun with nothing to compute", value: rerun, unit: "ms", atMost: within(5) },
    ];
  });
}
