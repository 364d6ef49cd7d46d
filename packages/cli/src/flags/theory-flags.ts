import { parseNumber } from "@regretlab/base";
import type { TheoryRequest } from "@regretlab/study";
import { type Command, InvalidArgumentError } from "commander";

export interface TheoryFlags {
  readonly radius?: number;
  readonly paths: boolean;
}

function positive(text: string): number {
  const value = parseNumber(text);
  if (value > 0 && value < Infinity) return value;
  throw new InvalidArgumentError("It must be a number above 0.");
}

export function withTheoryFlags(command: Command): Command {
  return command
    .option("--radius <distance>", "of the ball around the δ-path (default: |d₀| / 4)", positive)
    .option("--no-paths", "only the fluid LP and the assumptions: play no policy");
}

export function requestOf({ radius, paths }: TheoryFlags): TheoryRequest {
  return { radius, paths };
}
