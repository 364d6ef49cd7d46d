import { asFlag, type TableSetting, tableSettings } from "@regretlab/datasets";
import { type Command, InvalidArgumentError, Option } from "commander";
import * as z from "zod";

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
