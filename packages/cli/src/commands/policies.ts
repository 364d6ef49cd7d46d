import { toTable } from "@regretlab/report";
import { POLICIES } from "@regretlab/simulation";
import { optionsOf } from "@regretlab/study";
import type { Command } from "commander";
import { formatOption, withExamples } from "../options.ts";
import { type Format, print } from "../output.ts";

export function addPolicies(program: Command): void {
  const command = program
    .command("policies")
    .description("describe each policy: what it knows, its options and its source")
    .addOption(formatOption())
    .action(listPolicies);
  withExamples(command, "policies --format json");
}

function listPolicies({ format }: { format: Format }): void {
  const policies = POLICIES.map((policy) => {
    const { name, summary, knows, source } = policy;
    return { name, summary, knows, source, options: optionsOf(policy) };
  });
  if (format !== "table") {
    print(format, {
      json: () => ({ policies }),
      csv: () => [
        ["name", "summary", "knows", "source", "options"],
        ...policies.map(({ name, summary, knows, source, options }) => {
          const defaults = options.map((option) => `${option.name}=${option.default}`);
          return [name, summary, knows, source, defaults.join(" ")];
        }),
      ],
    });
    return;
  }
  const sections = policies.map(({ name, summary, knows, source, options }) => {
    const rows = options.map(({ name, default: value, description, choices }) => [
      `  ${name}: ${value}`,
      choices ? `${description}: ${choices.join(", ")}` : description,
    ]);
    const facts = [
      ["  knows", knows === "sample" ? "the sample" : knows],
      ["  source", source],
    ];
    return `${name}\n  ${summary}\n${toTable([...facts, ...rows])}`;
  });
  process.stdout.write(sections.join("\n"));
}
