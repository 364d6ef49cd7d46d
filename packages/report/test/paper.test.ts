import { roundedForPaper } from "@regretlab/base";
import { expect, test } from "vitest";
import { toLatex } from "../src/tables/markup/latex.ts";
import { toMarkdown } from "../src/tables/markup/markdown.ts";

const GRID = [
  ["step_size", "policy", "95% interval", "gap"],
  [0.1 + 0.2, "1e-5", "[-0.00, 1.5e-9]", null],
  [-2, "a|b", "no interval", "3 ± 1"],
];

const cell = (write, value, title = "x") => write([[title], [value]]).split("\n");
const latex = (value) => cell(toLatex, value)[4].slice(0, -2).trim();
const markdown = (value) => cell(toMarkdown, value)[2].slice(1, -1).trim();

test("a Markdown table", () => {
  expect(toMarkdown(GRID)).toBe(String.raw`| step\_size | policy |   95% interval |   gap |
| ---------: | ------ | -------------: | ----: |
|        0.3 | 1e-5   | [0.00, 1.5e-9] |     - |
|         -2 | a\|b   |    no interval | 3 ± 1 |
`);
});

test("a LaTeX table", () => {
  expect(toLatex(GRID).replace(/^ +| +(?= )/gm, "")).toBe(String.raw`\begin{tabular}{rlrr}
\hline
step\_size & policy & 95\% interval & gap \\
\hline
0.3 & 1e-5 & $[0.00, 1.5\times10^{-9}]$ & -- \\
$-2$ & a\textbar{}b & no interval & $3 \pm 1$ \\
\hline
\end{tabular}
`);
});

test.each([
  ["\\input{x}", String.raw`\textbackslash{}input\{x\}`],
  ["5% & $x_1^2$ #~", String.raw`5\% \& \$x\_1\textasciicircum{}2\$ \#\textasciitilde{}`],
  ["[a] *b --c", "{[}a] {*}b -{}-c"],
  ["δ √n log² −", String.raw`$\delta$ $\surd$n log${"$"}{}^{2}$ $-$`],
  ["é\n価😀", String.raw`\'{e} {[}U+4FA1]{[}U+1F600]`],
  ["-0.05%", String.raw`$-0.05\%$`],
  ["1.5 2.5", String.raw`$1.5\ 2.5$`],
  ["< 0.001", "$< 0.001$"],
  ["2026-12-23", "2026-12-23"],
])("in LaTeX, %j is %s", (text, written) => {
  expect(latex(text)).toBe(written);
});

test("in Markdown, text makes no markup and no new row", () => {
  expect(markdown("*a* <b> [c](d) `e` \\| &amp; $f$\ng")).toBe(
    "\\*a\\* \\<b\\> \\[c\\](d) \\`e\\` \\\\\\| \\&amp; \\$f\\$ g",
  );
});

test("a grid's values are shortened, but stay apart", () => {
  const column = (...values) =>
    toMarkdown([["x"], ...values.map((value) => [value])]).match(/[\d.]+/g);
  expect(column(Math.sqrt(1000), 12345678)).toEqual(["31.6228", "12345678"]);
  expect(column(1.00000011, 1.00000021)).toEqual(["1.0000001", "1.0000002"]);
});

test("values that differ only by rounding cost their column no digits", () => {
  const column = toMarkdown([["x"], [0.3], [1 / 3], [0.1 + 0.2]]).match(/[\d.]+/g);
  expect(column).toEqual(["0.3", "0.333333", "0.3"]);
});

test.each([
  [0.0123, 1.23456, "1.235"],
  [25, 1234.56, "1235"],
  [2534, 123456.7, "123500"],
  [2534, 2534, "2500"],
  [2534, -3, "0"],
  [2534, -1280, "-1300"],
])("with a standard error of %s, a paper shows %s as %s", (se, value, shown) => {
  expect(roundedForPaper(se, value)).toBe(shown);
});
