import type { Command } from "commander";

export function withExamples(command: Command, ...examples: string[]): Command {
  const lines = examples.map((example) => `  regretlab ${example}`);
  return command.addHelpText("after", `\nExample:\n${lines.join("\n")}`);
}
