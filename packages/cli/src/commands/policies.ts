import { printable, toText } from "@regretlab/report";
import { gatherPolicies, optionsOf, readPlugin } from "@regretlab/study";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { formatOption, pluginOption } from "../flags/options.ts";
import { type Format, print } from "../output/output.ts";

export function define(command: Command): void {
  command.addOption(pluginOption()).addOption(formatOption()).action(listPolicies);
  withExamples(command, "policies --format json");
}

function listPolicies({ format, plugin = [] }: { format: Format; plugin?: string[] }): void {
  const policies = gatherPolicies(plugin.map(readPlugin)).map((policy) => {
    const { name, summary, knows, forecasts = false, needsFew = null, source } = policy;
    return { name, summary, knows, forecasts, needsFew, source, options: optionsOf(policy) };
  });
  if (format !== "table") {
    print(format, {
      json: () => ({ policies }),
      csv: () => [
        ["name", "summary", "knows", "source", "options"],
        ...policies.map(({ name, summary, knows, source, options }) => {
          const defaults = options.map((option) => `${option.name}=${option.default ?? ""}`);
          return [name, summary, knows, source, defaults.join(" ")];
        }),
      ],
    });
    return;
  }
  const sections = policies.map(
    ({ name, summary, knows, forecasts, needsFew, source, options }) => {
      const rows = options.map(({ name, default: value, description, choices }) => [
        `  ${name}: ${value ?? "unset"}`,
        choices ? `${description}: ${choices.join(", ")}` : description,
      ]);
      const facts = [
        [
          "  knows",
          `${knows === "nothing" ? "" : "the "}${knows}${forecasts ? " of the forecast" : ""}`,
        ],
        ...(needsFew ? [["  needs", `finitely many ${needsFew}`]] : []),
        ["  source", source],
      ];
      return `${name}\n${summary && printable(`  ${summary}\n`)}${toText([...facts, ...rows])}`;
    },
  );
  process.stdout.write(sections.join("\n"));
}
