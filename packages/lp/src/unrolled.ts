import { type Arithmetic, Loops } from "./arithmetic.ts";
import { CANCELLATION } from "./tolerance.ts";
import { type Writer, writtenOut } from "./written-out.ts";

/** Beyond this many resources, a triangle written out is too long a function to be optimised. */
export const FEW_RESOURCES = 32;

/** Both ways do the same operations in the same order, so they give the same bits. */
export function arithmeticFor(m: number): Arithmetic {
  return m <= FEW_RESOURCES ? unrolled(m) : new Loops(m);
}

const unrolled = writtenOut<Arithmetic>(({ m, each, load, times }: Writer) => {
  const a = load("a", "a", "offset");
  const eachRow = `for (let r = 0, at = 0; r < ${m}; r++, at += ${m})`;
  const row = load("entry", "rows", "at");
  const unlessCancelled = (sum: string, size: string): string =>
    `Math.abs(${sum}) <= ${CANCELLATION} * (${size}) ? 0 : ${sum}`;
  const rootOfSquares = `Math.sqrt(${times("sum", "sum")})`;
  return `{
    dot(a, offset, p) {
      return ${each((i) => `a[(offset + ${i}) | 0] * p[${i}]`, " + ")};
    },
    absoluteDot(a, offset, p) {
      return ${each((i) => `Math.abs(a[(offset + ${i}) | 0] * p[${i}])`, " + ")};
    },
    accumulate(high, low, a, offset, sign) {
      ${each(
        (i) => `{
          const term = sign * a[(offset + ${i}) | 0], before = high[${i}];
          const sum = before + term, added = sum - before;
          low[${i}] += before - (sum - added) + (term - added);
          high[${i}] = sum;
        }`,
      )}
    },
    note({ units, least, returned }, a, offset) {
      ${each(
        (i) => `{
          const use = a[(offset + ${i}) | 0], size = Math.abs(use);
          if (size > units[${i}]) units[${i}] = size;
          if ((size < least[${i}]) & (size > 0)) least[${i}] = size;
          if (-use > returned[${i}]) returned[${i}] = -use;
        }`,
      )}
    },
    express(rows, column, out) {
      ${load("column")}
      ${eachRow} {
        ${each((i) => `const term${i} = rows[(at + ${i}) | 0] * column${i};`)}
        const sum = ${each((i) => `term${i}`, " + ")};
        const size = ${each((i) => `Math.abs(term${i})`, " + ")};
        out[r] = ${unlessCancelled("sum", "size")};
      }
    },
    eliminate(rows, entering, row) {
      const pivot = entering[row], base = row * ${m};
      ${each((i) => `const by${i} = (rows[(base + ${i}) | 0] /= pivot);`)}
      ${eachRow} {
        const factor = entering[r];
        if (r === row || factor === 0) continue;
        ${each(
          (i) => `{
            const before = rows[(at + ${i}) | 0], after = before - factor * by${i};
            rows[(at + ${i}) | 0] = ${unlessCancelled("after", "Math.abs(before)")};
          }`,
        )}
      }
    },
    solve(rows, room, scale, share, x, play) {
      ${load("room")} ${load("scale")}
      ${eachRow} {
        ${row}
        x[r] = ${times("entry", "room")};
        play[r] = share * (${each((i) => `Math.abs(entry${i}) * scale${i}`, " + ")});
      }
    },
    subtract(room, columns, x, left, sizes) {
      ${each((i) => `let left${i} = room[${i}], size${i} = 0;`)}
      for (let r = 0; r < ${m}; r++) {
        const column = columns[r], share = x[r];
        ${each((i) => `{ const amount = column[${i}] * share; left${i} -= amount; size${i} += Math.abs(amount); }`)}
      }
      ${each((i) => `left[${i}] = left${i}; sizes[${i}] = size${i};`)}
    },
    length(factor, a, offset) {
      ${a}
      ${each((h) => `const sum${h} = ${each((i) => (i < h ? "" : `+ factor[${i * m + h}] * a${i}`))};`)}
      return ${rootOfSquares};
    },
    whiten(factor, reciprocals, a, offset, out) {
      ${a}
      ${each((i) => {
        const known = each((h) => (h < i ? `- factor[${i * m + h}] * sum${h}` : ""));
        return `const sum${i} = (out[${i}] = (a${i} ${known}) * reciprocals[${i}]);`;
      })}
      return ${rootOfSquares};
    },
  }`;
});
