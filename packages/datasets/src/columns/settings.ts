import * as z from "zod";
import type { Problem } from "../problem.ts";

// A column may be named by a year, which YAML reads as a number.
const name = z.union([z.string().min(1), z.number()]);

/** How to read a table. These are keys in a study, and flags of `solve` and `backtest`. */
export const tableSettings = {
  reward: name.optional().describe("the column of rewards (default: reward)"),
  time: name.optional().describe("the column of times or dates (default: time)"),
  resources: z
    .array(name)
    .min(1)
    .optional()
    .describe("the columns of resources; * stands for any text (default: the other numbers)"),
  ignore: z.array(name).optional().describe("columns to leave out; * stands for any text"),
  sheet: name.optional().describe("a workbook's sheet, by name or number"),
  encoding: z.string().min(1).optional().describe("such as windows-1250 (default: detected)"),
  decimal: z.enum(["point", "comma"]).optional().describe("the decimal mark (default: detected)"),
  dates: z
    .enum(["dmy", "mdy", "ymd", "serial"])
    .optional()
    .describe("the order of day, month and year, or Excel's day numbers (default: detected)"),
  totals: z
    .enum(["skip", "keep"])
    .optional()
    .describe("leave out a row of totals, or keep it as an order"),
  emptyReward: z
    .enum(["skip", "zero"])
    .optional()
    .describe("leave out a row with no reward, or count it as 0"),
  unsorted: z
    .enum(["sort", "keep"])
    .optional()
    .describe("sort rows whose times are out of order, or keep their order and drop the times"),
};

export type TableSettings = Readonly<z.infer<z.ZodObject<typeof tableSettings>>>;
export type TableSetting = keyof TableSettings;

/** Shows a setting in a message as the user would write it, such as `--decimal comma`. */
export type ShowSetting = (setting: TableSetting, value: string) => string;

export interface TableOptions extends TableSettings {
  /** If this is false, the column of times is not read. */
  readonly times: boolean;
  /** By default, a setting is shown as a flag. */
  readonly showSetting?: ShowSetting;
  /** The names that have a capacity. Unless `resources` is given, these are the resources. */
  readonly withCapacity?: readonly string[];
  /** How many capacities were given without names. */
  readonly capacities?: number;
  /** The date or number that counts as time 0. */
  readonly origin?: string;
  /** A sample is given the orders here, so that it uses the same columns. */
  readonly like?: Pick<Problem, "resources" | "leftOut">;
}

export const asFlag: ShowSetting = (setting, value) =>
  `--${setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} ${value}`;
