import type { PolicyResults } from "@regretlab/analysis";
import { InputError, quote } from "@regretlab/base";
import { SCENARIO, type Study } from "@regretlab/study";
import { ByteWriter, ParquetWriter, type SchemaElement } from "hyparquet-writer";
import type { Value } from "../tables/table.ts";
import { tunedHeader, tunedValues } from "../tables/tuned.ts";
import { listMeasures, listTuned, readMeasure } from "./columns.ts";

/** A row group is held whole, so one with many columns has fewer rows. */
const GROUP_VALUES = 1 << 18;

const TEXT = { type: "BYTE_ARRAY", converted_type: "UTF8" } as const;
const WHOLE = { type: "INT32" } as const;
const REAL = { type: "DOUBLE" } as const;

function columnsOf(study: Study): SchemaElement[] {
  const always = { repetition_type: "REQUIRED" } as const;
  const optional = { repetition_type: "OPTIONAL" } as const;
  // An axis keeps its type when it gains a value, so that files can be read together.
  const typeOf = (axis: string): Partial<SchemaElement> =>
    study.scenarios && axis === SCENARIO ? TEXT : axis === "n" ? WHOLE : REAL;
  const columns = [
    ...study.axes.map((name) => ({ name, ...typeOf(name), ...always })),
    { name: "policy", ...TEXT, ...always },
    { name: "replication", ...WHOLE, ...always },
    ...listMeasures(study).map((name) => ({ name, ...REAL, ...optional })),
    ...[...listTuned(study)].map(([option, { isText }]) => ({
      name: tunedHeader([option])[0],
      ...(isText ? TEXT : REAL),
      ...optional,
    })),
  ];
  const twice = columns.map(({ name }) => name).find((name, at, all) => all.indexOf(name) < at);
  if (twice) {
    const kind = study.axes.includes(twice) ? "axis" : "metric";
    throw new InputError(
      `Parquet cannot have two columns named ${quote(twice)}; rename that ${kind}, or export CSV`,
    );
  }
  return columns;
}

/** The rows and columns of the CSV, a row group at a time. What a replication lacks is null. */
export function* exportParquet(study: Study, all: Iterable<PolicyResults>): Generator<Uint8Array> {
  const columns = columnsOf(study);
  const schema = [{ name: "root", num_children: columns.length }, ...columns];
  const bytes = new ByteWriter();
  const file = new ParquetWriter({ writer: bytes, schema });
  const written = (): Uint8Array => {
    const piece = bytes.getBytes().slice();
    bytes.index = 0;
    return piece;
  };
  for (const group of collectRowGroups(study, all, columns.length)) {
    const columnData = columns.map(({ name }, at) => ({ name, data: group[at] }));
    file.write({ columnData, rowGroupSize: group[0].length });
    yield written();
  }
  file.finish();
  yield written();
}

function* collectRowGroups(
  study: Study,
  all: Iterable<PolicyResults>,
  width: number,
): Generator<Value[][]> {
  const known = (value: number): Value => (Number.isNaN(value) ? null : value);
  const empty = (): Value[][] => Array.from({ length: width }, () => []);
  const [measures, tuned] = [listMeasures(study), listTuned(study)];
  const kinds = [...tuned.values()];
  let group = empty();
  for (const results of all) {
    const start = [...study.axes.map((name) => results.params[name]), results.policy];
    const end = tunedValues([...tuned.keys()], results).map((value, at) =>
      value !== null && kinds[at].isText ? String(value) : value,
    );
    for (const block of results.blocks) {
      const columns = measures.map((name) => readMeasure(block, name));
      for (let at = 0; at < block.reward.length; at++) {
        let column = 0;
        for (const value of start) group[column++].push(value);
        group[column++].push(block.first + at);
        for (const values of columns) group[column++].push(known(values[at]));
        for (const value of end) group[column++].push(value);
        if (group[0].length * width < GROUP_VALUES) continue;
        yield group;
        group = empty();
      }
    }
  }
  if (group[0].length > 0) yield group;
}
