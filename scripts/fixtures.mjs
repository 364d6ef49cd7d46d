// `npm run fixtures [NAME...]` has the oracle write the simulation's reference answers again.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { needPython, ORACLE, runPython } from "./python.mjs";

/** make_shock_regrets.py prints shock-regrets.json. */
const generators = new Map(
  readdirSync(ORACLE)
    .filter((file) => /^make_\w+\.py$/.test(file))
    .map((file) => [file.slice("make_".length, -".py".length).replaceAll("_", "-"), file]),
);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...generators.keys()];
const unknown = names.find((name) => !generators.has(name));
if (unknown !== undefined) {
  console.error(
    `There is no fixture "${unknown}". Choose from ${[...generators.keys()].join(", ")}.`,
  );
  process.exit(2);
}

const python = needPython();
for (const name of names) {
  const path = `packages/simulation/test/fixtures/${name}.json`;
  const text = runPython(python, [generators.get(name)], "pipe");
  const isSame = existsSync(path) && readFileSync(path).equals(text);
  writeFileSync(path, text);
  console.log(`${path}: ${isSame ? "unchanged" : "changed"}`);
}
