import { suggest } from "@regretlab/simulation";
import { CsvError, parse } from "csv-parse/sync";
import { InputError, quote } from "../input-error.ts";
import { LIMITS, overLimit } from "../limits.ts";
import { type Problem, parseNumber } from "./problem.ts";

type Fail = (cause: string) => never;

/** Collects a table's rows, checking each as it comes. */
class Table {
  private readonly header: readonly string[];
  private readonly width: number;
  private readonly reward: number;
  private readonly time: number;
  private readonly timed: boolean;
  private readonly resources: readonly number[];
  private readonly rewards: number[] = [];
  private readonly times: number[] = [];
  private readonly consumption: number[] = [];

  constructor(cells: readonly string[], readTimes: boolean, fail: Fail) {
    // Spreadsheets leave separators after the last column.
    const header = cells.slice(0, cells.findLastIndex(Boolean) + 1);
    const names = header.map((name) => name.toLowerCase());
    this.header = header;
    this.width = cells.length;
    this.reward = names.indexOf("reward");
    this.time = names.indexOf("time");
    this.timed = readTimes && this.time >= 0;
    this.resources = [...names.keys()].filter((at) => at !== this.reward && at !== this.time);
    if (this.reward < 0) {
      if (names[0].includes(";"))
        fail("columns must be separated by commas or tabs, not by semicolons");
      fail(
        `the header has no column "reward".${suggest("reward", header).replace("Known", "It has")}`,
      );
    }
    const m = this.resources.length;
    if (m === 0) fail("the header has no column for a resource");
    if (m > LIMITS.resources) fail(overLimit("the number of resources", m, LIMITS.resources));
    for (const [at, name] of names.entries()) {
      if (name === "") fail(`column ${at + 1} has no name`);
      if (names.indexOf(name) < at) fail(`the column ${quote(header[at])} is given twice`);
    }
  }

  add(row: readonly string[], fail: Fail): void {
    const { header, times } = this;
    if (
      row.length < header.length ||
      row.length > this.width ||
      row.slice(header.length).some(Boolean)
    ) {
      fail(`the row has ${row.length} cells, but the header has ${header.length}`);
    }
    const read = (at: number): number => {
      const value = parseNumber(row[at]);
      if (!Number.isNaN(value)) return value;
      const cause =
        row[at] === "" ? "the cell is empty" : `${quote(row[at])} is not a plain number`;
      return fail(`column ${quote(header[at])}: ${cause}`);
    };
    this.rewards.push(read(this.reward));
    for (const at of this.resources) this.consumption.push(row[at] === "" ? 0 : read(at));
    if (this.consumption.length > LIMITS.entries) {
      fail(overLimit("n × m", this.consumption.length, LIMITS.entries));
    }
    if (!this.timed) return;
    const [before, time] = [times.at(-1) ?? -Infinity, read(this.time)];
    if (time < before)
      fail(`the time ${time} is before the row above, ${before}; sort the rows by time`);
    times.push(time);
  }

  problem(): Problem {
    return {
      orders: {
        count: this.rewards.length,
        resources: this.resources.length,
        rewards: Float64Array.from(this.rewards),
        consumption: Float64Array.from(this.consumption),
        times: this.timed ? Float64Array.from(this.times) : undefined,
      },
      resources: this.resources.map((at) => this.header[at]),
      capacity: undefined,
      notes: [],
    };
  }
}

/** A table of orders: a header, a `reward` column, maybe `time`, and a column for each resource. */
export function parseTable(text: string, file: string, readTimes: boolean): Problem {
  let table: Table | undefined;
  let line = 1;
  const fail: Fail = (cause) => {
    throw new InputError(`${file}:${line}: ${cause}`);
  };
  try {
    parse(text, {
      delimiter: /^\s*[^\n,]*\t[^\n,]*(\n|$)/.test(text.slice(0, 50_000).trimStart()) ? "\t" : ",",
      trim: true,
      relax_column_count: true,
      skip_records_with_empty_values: true,
      on_record(row, { lines }) {
        line = lines;
        if (table) table.add(row, fail);
        else table = new Table(row, readTimes, fail);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    line = Number(error.lines);
    fail(`not valid CSV: ${error.message.slice(0, 200)}`);
  }
  const problem = table?.problem();
  return problem?.orders.count ? problem : fail("the file has no orders");
}
