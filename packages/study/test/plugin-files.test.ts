import { InputError } from "@regretlab/base";
import { describe, expect, test } from "vitest";
import { parseSource } from "../src/index.ts";
import { IMPORT, MODEL, resultsOf, studyWith } from "./plugin-folder.ts";

const GREEDY = '{ name: "own", start: () => ({ wants: ({ reward }) => reward > 0 }) }';
const PLAIN = `${IMPORT}\nexport default definePolicy(${GREEDY});\n`;
const REQUIRE = 'const { definePolicy } = require("regretlab");';
const keysOf = (study) => study.cells[0].policies.map(({ key }) => key);

test.each([
  ["TypeScript", { "p.ts": `enum Unused { A }\nconst typed: number = 1;\n${PLAIN}` }],
  ["a module with a shebang", { "p.mjs": `#!/usr/bin/env node\n${PLAIN}` }],
  ["CommonJS", { "p.cjs": `${REQUIRE} module.exports = definePolicy(${GREEDY});` }],
  ["a named CommonJS export", { "p.js": `${REQUIRE} exports.own = definePolicy(${GREEDY});` }],
  ["a list", { "p.js": `${IMPORT} export default [definePolicy(Object.freeze(${GREEDY}))];` }],
  ["UTF-16", { "p.ts": Buffer.from(`\ufeff${PLAIN.replaceAll("\n", "\r\n")}`, "utf16le") }],
  [
    "local imports",
    {
      "p.ts": 'export { default } from "./lib/own.js";',
      "lib/own.ts": `import name from "../name.json"; ${PLAIN.replace('"own"', "name")}`,
      "name.json": '"own"',
    },
  ],
  [
    "a package and a file beside it",
    {
      "p.js": `import { read } from "reader"; ${PLAIN.replace('"own"', 'read(new URL("name", import.meta.url), "utf8")')}`,
      "node_modules/reader/index.js": 'exports.read = require("node:fs").readFileSync;',
      name: "own",
    },
  ],
])("a plug-in may be %s", async (_, files) => {
  const [own, greedy] = await resultsOf(studyWith(files, { policies: ["own", "greedy"] }));
  expect(own.reward).toBeGreaterThan(0);
  expect(own).toEqual(greedy);
});

describe("keys", () => {
  const files = { "p.ts": `import "./part.ts";\n${PLAIN}`, "part.ts": "export {};\n" };
  const keysWith = (given) => keysOf(studyWith(given, { policies: ["own", "greedy"] }));

  test.each(["p.ts", "part.ts"])("an edit of %s changes only the plug-in's", (name) => {
    const [own, greedy] = keysWith(files);
    const edited = keysWith({ ...files, [name]: `${files[name]}// edited` });
    expect([edited[0] === own, edited[1] === greedy]).toEqual([false, true]);
  });

  test("do not depend on the folder, the file's name or its line ends", () => {
    const copy = { "q.ts": files["p.ts"].replaceAll("\n", "\r\n"), "part.ts": "export {};\r\n" };
    expect(keysWith(copy)).toEqual(keysWith(files));
  });

  test("of every policy change with a model's plug-in", () => {
    const text = `${IMPORT} export default defineModel({ name: "own", start() {} });`;
    const keys = { model: { plugin: "own", capacity: 1 }, policies: ["greedy"] };
    const [before, after] = [text, `${text}//`].map((one) => studyWith({ "p.ts": one }, keys));
    expect(keysOf(after)).not.toEqual(keysOf(before));
  });

  test("are the same from the manifest alone", () => {
    const study = studyWith({ "p.ts": PLAIN });
    const keys = { grid: { n: 10 }, model: MODEL, policies: ["own"], replications: 1 };
    const source = { file: "s.json", text: JSON.stringify({ plugins: ["gone.ts"], ...keys }) };
    const attached = JSON.parse(JSON.stringify({ plugins: study.plugins }));
    expect(keysOf(parseSource({ ...source, attached }))).toEqual(keysOf(study));
    expect(() => parseSource(source)).toThrow("not sent with the study");
  });
});

test.each([
  ["export default definePolicy({ name: ;", /p\.ts:2: Unexpected ";"$/],
  ['import "./nowhere";', /p\.ts:2: Could not resolve "\.\/nowhere"$/],
  ['import "no-such-package";', /Cannot find module 'no-such-package' \(p\.ts:2\)$/],
  ['import "./broken.ts";', /broken\.ts:3: Unexpected/],
  ['import "./wide.ts";', /wide\.ts:1: save it as UTF-8$/],
  ["await 1;", /p\.ts:2: a plug-in cannot await/],
  ['throw new RangeError("no");', /p\.ts: loading it threw RangeError: no \(p\.ts:2\)$/],
  ["process.exit(0);", /it called process\.exit\(\) \(p\.ts:2\)$/],
  ["undeclared = 1;", /undeclared is not defined \(p\.ts:2\)$/],
  ['import { createLp } from "regretlab"; createLp();', /context's lp\(\) \(p\.ts:2\)$/],
  [`export default ${GREEDY};`, /exports nothing made by definePolicy/],
  [`export default [1, 2].map(() => definePolicy(${GREEDY}));`, /"own" is defined twice$/],
  ['definePolicy({ name: "own" });', /start: must be a function \(p\.ts:2\)$/],
  ['definePolicy({ name: "a b", start() {} });', /name: must be letters/],
  ['definePolicy({ name: "own", option: {}, start() {} });', /"option"/],
  ['definePolicy({ name: "own", options: { ties: 1 }, start() {} });', /options\.ties: must be/],
  ['defineModel({ name: "own", options: { a: "b" }, start() {} });', /options\.a: /],
])("%s is bad input", (line, message) => {
  const others = { "broken.ts": "\n\n)", "wide.ts": Buffer.from("\ufeff1", "utf16le") };
  const read = () => studyWith({ "p.ts": `${IMPORT}\n${line}`, ...others });
  expect(read).toThrow(InputError);
  expect(read).toThrow(message);
});

test.each([
  [{ plugins: ["q.ts"] }, /there is no file/],
  [{ policies: [{ name: "own", levl: 1 }] }, /Did you mean "level"/],
  [{ policies: [{ name: "own", mode: "c" }] }, /mode/],
  [{ model: { plugin: "wlk", capacity: 1 } }, /Did you mean "walk"/],
  [{ model: { plugin: "walk", capacity: 1, options: { stp: 1 } } }, /Did you mean "step"/],
])("a study with %j is refused", (keys, message) => {
  const text = `${IMPORT}
    export const a = definePolicy({ name: "own", options: { level: 1, mode: ["a", "b"] }, start() {} });
    export const b = defineModel({ name: "walk", options: { step: 1 }, start() {} });`;
  expect(() => studyWith({ "p.ts": text }, keys)).toThrow(message);
});
