import { type Document, isPair, isScalar, visit } from "yaml";

/** `[100,200]` is two numbers. `1,000` is suspect, and so is `2,500` if other commas have a space. */
const GROUPED = /(?<![\w.])\d{1,3},(?:0\d\d(?!\w)|\d{3}(?=, ))|(?<=, )\d{1,3},\d{3}(?!\w)/;

/** The values of these keys are text, in which a comma separates nothing. */
const TEXT_KEYS: readonly unknown[] = ["name", "label", "file", "sheet"];

/** Warns of the first number in a list or a formula that seems to have a thousands separator. */
export function warnOfThousands(
  document: Document,
  text: string,
  warn: (offset: number, cause: string) => void,
): void {
  const check = (written: string, offset = 0): symbol | undefined => {
    const [found] = GROUPED.exec(written) ?? [];
    if (!found) return undefined;
    const plain = found.replace(",", "");
    warn(offset, `the comma in "${found}" separates two numbers; for one, write ${plain}`);
    return visit.BREAK;
  };
  visit(document, {
    Seq: (_, { flow, items, range }) =>
      flow && range && items.every(isScalar)
        ? check(text.slice(range[0], range[1]), range[0])
        : undefined,
    Scalar(key, { value, range }, path) {
      const parent = path.at(-1);
      const isText = isPair(parent) && isScalar(parent.key) && TEXT_KEYS.includes(parent.key.value);
      return key === "key" || isText ? undefined : check(String(value), range?.[0]);
    },
  });
}
