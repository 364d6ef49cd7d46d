import { type Document, isPair, isScalar, visit } from "yaml";

/** `[100,200]` is plainly two numbers. Not so with a leading 0, or where other commas get a space. */
const GROUPED = /(?<![\w.])\d{1,3},(?:0\d\d(?!\w)|\d{3}(?=, ))|(?<=, )\d{1,3},\d{3}(?!\w)/;

/** The values of these keys are text, in which a comma parts nothing. */
const TEXT_KEYS: readonly unknown[] = ["name", "label", "file", "sheet"];

export interface Slip {
  readonly offset: number;
  readonly cause: string;
}

/** The first number in a list or a formula that seems to have a comma for its thousands. */
export function findThousands(document: Document, text: string): Slip | undefined {
  let slip: Slip | undefined;
  const look = (written: string, offset = 0): symbol | undefined => {
    const [found] = GROUPED.exec(written) ?? [];
    if (!found) return undefined;
    const plain = found.replace(",", "");
    slip = { offset, cause: `the comma in "${found}" parts two numbers; for one, write ${plain}` };
    return visit.BREAK;
  };
  visit(document, {
    Seq: (_, { flow, items, range }) =>
      flow && range && items.every(isScalar)
        ? look(text.slice(range[0], range[1]), range[0])
        : undefined,
    Scalar(key, { value, range }, path) {
      const parent = path.at(-1);
      const isText = isPair(parent) && isScalar(parent.key) && TEXT_KEYS.includes(parent.key.value);
      return key === "key" || isText ? undefined : look(String(value), range?.[0]);
    },
  });
  return slip;
}
