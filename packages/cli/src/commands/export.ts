import { extname } from "node:path";
import { InputError } from "@regretlab/base";
import { exportCsv, exportParquet } from "@regretlab/report";
import { withResults } from "@regretlab/store";
import { type Command, Option } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, fileName, nameArgument } from "../flags/options.ts";
import { ExportTally } from "../output/export-tally.ts";
import { checkOut, NO_BINARY, writeOut } from "../output/out-file.ts";
import { say, stream } from "../output/output.ts";

const WRITERS = { csv: exportCsv, parquet: exportParquet };
type ExportFormat = keyof typeof WRITERS;

interface Options {
  readonly db: string;
  readonly format?: ExportFormat;
  readonly out?: string;
}

export function define(command: Command): void {
  command
    .addArgument(nameArgument())
    .addOption(dbOption())
    .addOption(
      new Option(
        "--format <format>",
        "the form of the output (default: parquet if --out ends in .parquet, else csv)",
      ).choices(Object.keys(WRITERS)),
    )
    .option("--out <file>", "the file to write (default: standard output)", fileName)
    .action(exportStudy);
  withExamples(command, "export seasonal > seasonal.csv", "export seasonal --out seasonal.parquet");
}

function chooseFormat({ format, out = "" }: Options): ExportFormat {
  const extension = extname(out).slice(1).toLowerCase() || "csv";
  if (format) return format;
  if (extension === "csv" || extension === "parquet") return extension;
  throw new InputError(`--out ${out}: end it in .csv or .parquet, or give --format`);
}

function exportStudy(name: string, options: Options): Promise<void> {
  const out = options.out && options.out !== "-" ? checkOut(options.out, name) : undefined;
  const format = chooseFormat(options);
  if (format === "parquet" && !out && process.stdout.isTTY) throw new InputError(NO_BINARY);
  return withResults({ name, db: options.db, note: say }, async (reader) => {
    const tally = new ExportTally(reader);
    const pieces = WRITERS[format](reader.study, tally.listResults());
    if (!out) await stream(pieces);
    else if (!(await writeOut(out, pieces))) return;
    for (const note of tally.listNotes()) say(note);
  });
}
