/** Makes pieces of source text for each of m resources. */
export interface Writer {
  readonly m: number;
  each(text: (i: number) => string, between?: string): string;
  /** Declares `name0`, `name1`, … as the entries of `array` from `offset` on. */
  load(name: string, array?: string, offset?: string): string;
  /** `left0 * right0 + left1 * right1 + …`, which adds in the order that a loop would. */
  times(left: string, right: string): string;
}

/**
 * Compiles an object of functions once for each m. Loops over the resources are written out, which
 * keeps a vector in registers and takes half the time or less.
 */
export function writtenOut<Functions>(source: (w: Writer) => string): (m: number) => Functions {
  const compiled = new Map<number, Functions>();
  return (m) => {
    const functions =
      compiled.get(m) ??
      (new Function(`"use strict"; return ${source(writer(m))};`)() as Functions);
    compiled.set(m, functions);
    return functions;
  };
}

function writer(m: number): Writer {
  const each: Writer["each"] = (text, between = " ") =>
    Array.from({ length: m }, (_, i) => text(i)).join(between);
  return {
    m,
    each,
    load: (name, array = name, offset = "0") =>
      each((i) => `const ${name}${i} = ${array}[(${offset} + ${i}) | 0];`),
    times: (left, right) => each((i) => `${left}${i} * ${right}${i}`, " + "),
  };
}
