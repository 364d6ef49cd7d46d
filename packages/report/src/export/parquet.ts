import type { PolicyResults } from "@regretlab/analysis";
import { InputError, quote } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { ByteWriter, ParquetWriter, type SchemaElement } from "hyparquet-writer";
import type { Value } from "../tables/table.ts";
import { measuresOf } from "./csv.ts";

/** A row group is held whole, so one with many columns has fewer rows. */
const GROUP_VALUES = 1 << 18;

function columnsOf(study: Study): SchemaElement[] {
  const always = { repetition_type: "REQUIRED" } as const;
  const measures = measuresOf(study);
  const twice = study.axes.find((name) => measures.includes(name));
  if (twice) {
    throw new InputError(
      `Parquet cannot have two columns named ${quote(twice)}; rename that axis, or export CSV`,
    );
  }
  return [
    // An axis keeps its type when it gains a value, so that files can be read together.
    ...study.axes.map(
      (name): SchemaElement => ({ name, type: name === "n" ? "INT32" : "DOUBLE", ...always }),
    ),
    { name: "policy", type: "BYTE_ARRAY", converted_type: "UTF8", ...always },
    { name: "replication", type: "INT32", ...always },
    ...measures.map(
      (name): SchemaElement => ({ name, type: "DOUBLE", repetition_type: "OPTIONAL" }),
    ),
  ];
}

/** The rows and columns of the CSV, a row group at a time. What a failure lacks is null. */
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
  let group = empty();
  for (const { params, policy, blocks } of all) {
    const values = study.axes.map((name) => params[name]);
    for (const { first, offline, reward, regret, details } of blocks) {
      for (let at = 0; at < reward.length; at++) {
        let column = 0;
        for (const value of values) group[column++].push(value);
        group[column++].push(policy);
        group[column++].push(first + at);
        group[column++].push(known(offline[at]));
        group[column++].push(known(reward[at]));
        group[column++].push(known(regret[at]));
        if (study.nodeLimit) group[column].push(known(details?.[at] ?? Number.NaN));
        if (group[0].length * width < GROUP_VALUES) continue;
        yield group;
        group = empty();
      }
    }
  }
  if (group[0].length > 0) yield group;
}
