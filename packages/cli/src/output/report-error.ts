import { messageOf } from "@regretlab/base";
import { CommanderError } from "commander";
import { EXIT, exitCodeOf } from "../process/exit.ts";
import { say } from "./output.ts";

/** Says what went wrong, and gives the exit code. */
export function report(error: unknown): number {
  if (error instanceof CommanderError) {
    // Without a command, the help has been shown in place of a message.
    if (error.code !== "commander.help") say(error.message.trimEnd());
    return EXIT.badInput;
  }
  const code = exitCodeOf(error);
  if (code !== undefined) {
    say(`error: ${messageOf(error)}`);
    return code;
  }
  // Anything else is a fault of ours, and its trace belongs in a bug report.
  say(`internal error: ${error instanceof Error ? error.stack : error}`);
  return EXIT.failed;
}
