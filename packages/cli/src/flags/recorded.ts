import { quote } from "@regretlab/base";
import { asFlag, type Problem, type TableSetting, tableSettings } from "@regretlab/datasets";
import { type Command, InvalidArgumentError, Option } from "commander";
import * as z from "zod";
import { say, warn } from "../output/output.ts";

/** These matter only where times are read. */
const OF_TIMES: readonly TableSetting[] = ["dates", "unsorted"];

/** A flag for each setting of tables. */
export function addTableOptions(command: Command, { times }: { times: boolean }): void {
  for (const setting of Object.keys(tableSettings) as TableSetting[]) {
    const schema = tableSettings[setting];
    const kind = schema.unwrap();
    const value =
      kind instanceof z.ZodEnum ? "<how>" : kind instanceof z.ZodArray ? "<names>" : "<name>";
    const option = new Option(asFlag(setting, value), schema.description).helpGroup("Tables:");
    if (kind instanceof z.ZodEnum) option.choices(kind.options);
    else if (kind instanceof z.ZodArray) {
      option.argParser((text, earlier: string[] = []) => [
        ...earlier,
        ...text.split(",").map(named),
      ]);
    } else option.argParser(named);
    // One set of flags serves both commands.
    command.addOption(option.hideHelp(!times && OF_TIMES.includes(setting)));
  }
}

function named(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("A name cannot be empty.");
  return text;
}

/** A column that is no resource, such as a price or a code, often shows in its size. */
export function warnOfMisfits({ orders, resources, rows }: Problem, capacity: Float64Array): void {
  if (!rows) return;
  const { count, consumption } = orders;
  for (const [i, name] of resources.entries()) {
    let k = 0;
    while (k < count && consumption[k * resources.length + i] > capacity[i]) k++;
    if (k < count || capacity[i] === 0) continue;
    warn(
      `every order needs more ${quote(name)} than its capacity of ${capacity[i]}. ` +
        `If that column is no resource, give ${asFlag("ignore", quote(name))}.`,
    );
  }
}

export function sayFallbacks(outcomes: readonly { fallbacks: number }[]): void {
  const count = outcomes.reduce((sum, { fallbacks }) => sum + fallbacks, 0);
  if (count > 0) say(`Solves that fell back on HiGHS: ${count}. They are exact too.`);
}
