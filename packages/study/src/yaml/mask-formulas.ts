// YAML reads the commas and square brackets of a formula as its own: it splits [uniform(0, 1)] in
// two. So they are hidden from it behind Unicode noncharacters, which keeps every position.

const SIGNS = ",[]";
const MASKS = "\uFDD0\uFDD1\uFDD2";

/** Hides those signs inside (…), inside an index as in a[1], and in a list that an index follows. */
export function maskFormulas(text: string): string {
  const change = new Int32Array(text.length + 1);
  const open: number[] = [];
  for (const { 0: token, index } of text.matchAll(/(?<!\S)#.*|[()[\]{}"':]/g)) {
    if (token === "(" || token === "[") open.push(index);
    else if (token === ")" || token === "]") {
      const start = open.pop();
      if (start === undefined || text[start] !== (token === ")" ? "(" : "[")) open.length = 0;
      else if (token === ")" || /[\w)\]]/.test(text[start - 1] ?? "") || text[index + 1] === "[") {
        change[start]++;
        change[index + 1]--;
      }
    } else if (!token.startsWith("#")) {
      // No formula holds a quote, a colon or a brace.
      open.length = 0;
    }
  }
  for (let at = 1; at < change.length; at++) change[at] += change[at - 1];
  return text.replace(/[,[\]]/g, (sign, at: number) =>
    change[at] > 0 ? MASKS[SIGNS.indexOf(sign)] : sign,
  );
}

export function unmaskFormulas(text: string): string {
  return text.replace(/[\uFDD0-\uFDD2]/g, (hidden) => SIGNS[MASKS.indexOf(hidden)]);
}
