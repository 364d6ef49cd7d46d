import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError, quote, suggest } from "@regretlab/base";
import { printable } from "@regretlab/report";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { say } from "../output/output.ts";

// Found from the bundle in dist/.
const EXPERIMENTS = new URL("../experiments/", import.meta.url);
const SCHEMA = new URL("../study.schema.json", import.meta.url);

function templates(): string[] {
  return readdirSync(EXPERIMENTS).flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);
}

export function define(command: Command): void {
  command
    .argument("[template]", "the study to copy (default: starter)")
    .option("--out <file>", "where to write it (default: study.yaml, or TEMPLATE.yaml)")
    .addHelpText("after", () => `\nTemplates: ${templates().join(", ")}`)
    .action(init);
  withExamples(command, "init", "init seasonal --out my-study.yaml");
}

function init(
  chosen: string | undefined,
  { out = `${chosen ?? "study"}.yaml` }: { out?: string },
): void {
  const template = chosen ?? "starter";
  if (!templates().includes(template)) {
    throw new InputError(`unknown template ${quote(template)}.${suggest(template, templates())}`);
  }
  const text = readFileSync(new URL(`${template}.yaml`, EXPERIMENTS), "utf8");
  const files = new Map([[out, text.replace("../study.schema.json", () => SCHEMA.href)]]);
  const plugin = new URL(`${template}.ts`, EXPERIMENTS);
  if (existsSync(plugin))
    files.set(join(dirname(out), `${template}.ts`), readFileSync(plugin, "utf8"));
  const taken = [...files.keys()].find(existsSync);
  const another = taken === out ? "another" : "another folder";
  if (taken) throw new InputError(`${taken}: it exists already; choose ${another} with --out`);
  for (const [file, content] of files) {
    try {
      writeFileSync(file, content, { flag: "wx" });
    } catch (error) {
      throw new InputError(`${file}: ${(error as Error).message}`);
    }
    process.stdout.write(`${printable(file)}\n`);
  }
  say(`Edit it, then: regretlab run ${out}`);
}
