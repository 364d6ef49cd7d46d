import { InputError, LIMITS, quote, type Warn } from "@regretlab/base";
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
  type YAMLMap,
} from "yaml";
import { maskFormulas, unmaskFormulas } from "./mask-formulas.ts";
import { normalizeYaml } from "./normalize.ts";
import { warnOfThousands } from "./thousands.ts";

/** The keys and list indices that lead to a value in a document. */
export type KeyPath = readonly PropertyKey[];

export interface Yaml {
  readonly data: unknown;
  /** The line of the entry at `path`, or of the nearest one around it. */
  lineOf(path: KeyPath): number;
  /** Its place in the text. */
  offsetOf(path: KeyPath): number;
}

type FailAt = (offset: number | undefined, cause: string) => never;

const QUOTE_IT = "if this is a formula, put it in quotes";
const HINTS: Partial<Record<YAMLError["code"], string>> = {
  TAG_RESOLVE_FAILED: QUOTE_IT,
  UNEXPECTED_TOKEN: QUOTE_IT,
  MISSING_CHAR: QUOTE_IT,
  BAD_SCALAR_START: QUOTE_IT,
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and quote any text that holds ": "',
  TAB_AS_INDENT: "indent with spaces",
};

/** Reads YAML or JSON. `place` turns a line into the start of a message. */
export function parseYaml(text: string, place: (line: number) => string, warn?: Warn): Yaml {
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0): number => Math.max(1, lineCounter.linePos(offset).line);
  const describe = (offset: number | undefined, cause: string): string =>
    `${place(lineAt(offset))}: ${unmaskFormulas(cause)}`;
  const fail: FailAt = (offset, cause) => {
    throw new InputError(describe(offset, cause));
  };
  try {
    // The library's own check for repeated keys takes quadratic time.
    const options = { lineCounter, prettyErrors: false, merge: true, uniqueKeys: false };
    const masked = maskFormulas(normalizeYaml(text));
    const document = parseDocument(masked, options);
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) fail(fault.pos[0], explain(fault));
    prepare(document, fail);
    if (warn) warnOfThousands(document, masked, (at, cause) => warn(describe(at, cause)));
    return {
      data: document.toJS({ maxAliasCount: 10 * LIMITS.aliases }),
      offsetOf: (path) => findOffset(document, path) ?? 0,
      lineOf: (path) => lineAt(findOffset(document, path)),
    };
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof RangeError) return fail(0, "it nests too deeply");
    const { message } = error as Error;
    const expands = message.startsWith("Excessive alias");
    return fail(0, expands ? "its YAML aliases expand beyond the limit" : message);
  }
}

function explain({ code, message }: YAMLError): string {
  if (code === "MULTIPLE_DOCS") return 'a file holds one study, but "---" starts a second';
  if (code === "RESOURCE_EXHAUSTION") return "it nests too deeply";
  return `not valid YAML: ${message.slice(0, 200)}${HINTS[code] ? `; ${HINTS[code]}` : ""}`;
}

function prepare(document: Document, fail: FailAt): void {
  const anchors = new Set<string>();
  let aliases = 0;
  visit(document, (_, node) => {
    if (!isNode(node)) return;
    if (isAlias(node)) {
      const at = node.range?.[0];
      if (++aliases > LIMITS.aliases) fail(at, `over ${LIMITS.aliases} YAML aliases, the limit`);
      if (!anchors.has(node.source)) fail(at, `the YAML alias *${node.source} has no anchor`);
    } else if (node.anchor) anchors.add(node.anchor);
    // YAML would drop the "!" of `! (t > 0.5)` without a word.
    if (node.tag === "!") fail(node.range?.[0], `YAML takes a first "!" for a tag; ${QUOTE_IT}`);
    if (isScalar(node) && typeof node.value === "string") node.value = unmaskFormulas(node.value);
    if (isMap(node)) prepareKeys(node, fail);
  });
}

function prepareKeys(map: YAMLMap, fail: FailAt): void {
  const seen = new Set<string>();
  for (const { key, value } of map.items) {
    if (!isScalar(key)) fail(map.range?.[0], "a key must be a plain name");
    const name = String(key.value);
    if (seen.has(name)) fail(key.range?.[0], `the key ${quote(name)} is given twice`);
    if (name === "__proto__") fail(key.range?.[0], `${quote(name)} cannot be a key`);
    seen.add(name);
    // A name such as 1.10 is text, and must not become 1.1.
    for (const { key: own } of name === "scenarios" && isMap(value) ? value.items : []) {
      if (isScalar(own) && typeof own.value === "number") own.value = own.source;
    }
    if ((name === "name" || name === "label") && isScalar(value) && value.value !== null) {
      if (typeof value.value !== "string") value.value = value.source;
    }
  }
}

function findOffset(document: Document, path: KeyPath): number | undefined {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0];
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    let start: unknown;
    if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === step);
      [start, node] = [pair?.key, pair?.value];
    } else if (isSeq(node)) start = node = node.items[Number(step)];
    if (!isNode(start)) break;
    offset = start.range?.[0];
  }
  return offset;
}
