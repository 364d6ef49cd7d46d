import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_FORMULA_DEPTH, MAX_FORMULA_LENGTH } from "../src/formula/parse.ts";
import { checkFormula, FormulaError, foldConstants, namesIn, parseFormula } from "../src/index.ts";
import { calculate } from "./helpers.ts";

function refusal(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof FormulaError) return error.message;
    throw error;
  }
  throw new Error("The formula was accepted.");
}

describe("values", () => {
  test.each(
    Object.entries({
      "1 + 2 * 3": 7,
      "(1 + 2) * 3": 9,
      "10 - 3 - 2": 5,
      "24 / 4 / 2": 3,
      "24 / 4 * 2": 12,
      "1 + t^2": 10,
      "2 * t^2 * 2": 36,
      "-t^2": -9,
      "-t**2": -9,
      "-2^2": -4,
      "(-t)^2": 9,
      "--t^2": 9,
      "-abs(t)^2": -9,
      "-[t][1]^2": -9,
      "2^3^2": 512,
      "(2^3)^2": 64,
      "2^-1": 0.5,
      "2^-t^2": 1 / 512,
      "2^-1 * 4": 2,
      "4^0.5": 2,
      "10^15": 1e15,
      "2 - -t": 5,
      "+t": 3,
      "1 + 7 % 4 * 2": 7,
      "-7 % 3": 2,
      "7 % -3": -2,
      "5.5 % 2": 1.5,
      "1 + 1 < 3": 1,
      "t < 3": 0,
      "t <= 3": 1,
      "t > 3": 0,
      "t >= 3": 1,
      "t == 3": 1,
      "t != 3": 0,
      "(1 < 2) < 1": 0,
      "(t == 3) == 1": 1,
      "1 || 0 && 0": 1,
      "0 && 0 || 1": 1,
      "t > 1 && t < 2": 0,
      "2 && t": 1,
      "0 || t": 1,
      "!t": 0,
      "!0 && 0": 0,
      "!!t": 1,
      "0 && [1][5]": 0,
      "1 || [1][5]": 1,
      "if(t > 2, 10, 20)": 10,
      "if(0, log(-1), 20)": 20,
      "if(-1, 10, [1][5])": 10,
      "min(t, 1, 2)": 1,
      "max(1, t, 2)": 3,
      "max([1, t])": 3,
      "sum([1, 2, t])": 6,
      "abs(-t)": 3,
      "floor(-1.5)": -2,
      "ceil(1.2)": 2,
      "round(2.5)": 3,
      "round(-2.5)": -3,
      "round(0.49999999999999994)": 0,
      "sqrt(16)": 4,
      "clamp(t, 0, 1)": 1,
      "clamp(t, 4, 5)": 4,
      "clamp(t, 0, 5)": 3,
      pi: Math.PI,
      "[10, 20, 30][1]": 10,
      "[10, 20, 30][t]": 30,
      "[[1, 2], [3, 4]][2][1]": 3,
      "1.5e3 + .5": 1500.5,
      "1\n+\t2\u00a0* t": 7,
    }),
  )("%s is %d at t = 3", (text, value) => {
    expect(calculate(text, { t: 3 })).toBe(value);
  });

  test.each(
    Object.entries({
      "exp(1)": Math.E,
      "log(10)": Math.LN10,
      "sin(pi / 6)": 0.5,
      "cos(pi / 3)": 0.5,
      "2^0.5": Math.SQRT2,
    }),
  )("%s is %d", (text, value) => {
    expect(calculate(text)).toBeCloseTo(value, 14);
  });

  test("a formula with only the brackets that mathematics needs reads as with all", () => {
    const levels = [["||"], ["&&"], ["==", "!="], ["<", ">="], ["+", "-"], ["*", "/", "%"]];
    const [SIGN, POWER, ATOM] = [6, 7, 8];
    const from = (level, x) => (x.level >= level ? x.bare : `(${x.bare})`);
    const node = (level, bare, full) => ({ level, bare, full: `(${full})` });
    const infix = ([sign, x, y]) => {
      const full = `${x.full} ${sign} ${y.full}`;
      if (sign === "^") return node(POWER, `${from(ATOM, x)}^${from(SIGN, y)}`, full);
      const level = levels.findIndex((signs) => signs.includes(sign));
      const left = level === 2 || level === 3 ? level + 1 : level;
      return node(level, `${from(left, x)} ${sign} ${from(level + 1, y)}`, full);
    };
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 5, depthSize: "max" },
        fc.constantFrom("x", "2", "f[1]", "abs(x)").map((atom) => node(ATOM, atom, atom)),
        fc
          .tuple(fc.constantFrom("-", "!"), tie("tree"))
          .map(([sign, x]) => node(SIGN, sign + from(SIGN, x), sign + x.full)),
        fc.tuple(fc.constantFrom(...levels.flat()), tie("tree"), tie("tree")).map(infix),
        fc.tuple(fc.constantFrom("^", "*", "-"), tie("tree"), tie("tree")).map(infix),
      ),
    }));
    fc.assert(
      fc.property(tree, ({ bare, full }) => {
        expect(parseFormula(bare)).toEqual(parseFormula(full));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each([
    "x > 0",
    "x == x",
    "x != 1",
    "!x",
    "x && 0",
    "x || 1",
    "1 && x",
    "if(x, 1, 1)",
    "x^0",
    "1^x",
    "min(1, x)",
    "max(x, 1)",
    "clamp(x, 0, 1)",
    "clamp(1, x, 2)",
    "round(x)",
  ])("a NaN cannot hide in %s", (text) => {
    expect(refusal(() => calculate(text, { x: Number.NaN }))).toBe("it gives NaN");
  });

  test("the names of a formula leave out functions and pi", () => {
    const formula = parseFormula("if(x > pi, [y, 2][k], uniform(0, x))");
    expect(namesIn(formula)).toEqual(new Set(["x", "y", "k"]));
  });
});

describe("refusals", () => {
  test.each(
    Object.entries({
      " ": "it is empty",
      "1 +": "expected expression after + at character 4",
      "(1": "unclosed (",
      "1)": 'unexpected ")" at character 2',
      "()": "a value is missing",
      "2 swing": 'expected an operator, not "s" at character 3',
      "max(2 swing)": "expected an operator",
      "[1 2][1]": "expected an operator",
      "2swing": 'a "*" is missing',
      "(2)(3)": 'a "*" is missing',
      "swing = 1": 'compare with "=="',
      "0,5": 'a decimal point is "."',
      "2 * (0,5)": 'a decimal point is "."',
      ",5": 'unexpected "," at character 1',
      "2 * ( ,5)": 'unexpected "," at character 7',
      "5, ": 'unexpected ","',
      "(5,)": 'unexpected ","',
      ";5": 'unexpected ";"',
      "1:2": 'unexpected ":"',
      "max(1:2)": "at character 6",
      "[1,,2][1]": "a value is missing",
      "1 ? 2 : 3": "write if(test, a, b)",
      "0 < swing < 1": "comparisons do not chain",
      "2 == 2 == 2": "comparisons do not chain",
      "1 & 1": 'there is no operator "&"',
      "~1": 'there is no operator "~"',
      "'1'": "is text, not a number",
      "1e999": "not a finite number",
      swign: 'unknown name "swign". Did you mean "swing"?',
      elephant: 'unknown name "elephant". Known: swing, pi.',
      true: 'unknown name "true"',
      "unifrom(0, 1)": 'unknown function "unifrom". Did you mean "uniform"?',
      t: '"t" is known only in let, consumption, reward and arrivals',
      "sum(a)": "known only in reward",
      "uniform(0, 1)": "uniform() may be used only in instance, let, consumption and reward",
      "previous(swing, 0)": "previous() may be used only in",
      "clamp(1, 2)": "clamp(x, low, high) takes 3, not 2 arguments",
      "if(1, 2)": "if(test, a, b) takes 3, not 2 arguments",
      "if(1, 2, typo)": 'unknown name "typo"',
      "[1, 2]": "it gives a list, not a number",
      "[1, 2] + 1": "needs numbers, not a list",
      "sum(1)": "needs a list of numbers",
      "[1, [2]][1]": "a list mixes numbers and lists",
      "[][1]": "a list is empty",
      "swing[1]": "picks by number from a list",
      "[1, 2][0]": "a list of 2 has no entry 0 (lists count from 1)",
      "[1, 2][3]": "has no entry 3",
      "[1, 2][1.5]": "has no entry 1.5",
      "clamp(1, 3, 2)": "needs low ≤ high",
      "1 / 0": "it gives Infinity",
      "sqrt(-1)": "it gives NaN",
    }),
  )("%j: %s", (text, message) => {
    expect(refusal(() => calculate(text, { swing: 1 }))).toContain(message);
  });

  const perOrder = { names: new Set(["early", "a"]), lets: new Set(["early", "late"]) };

  test.each(
    Object.entries({
      late: '"late" is not drawn yet',
      "previous(lates, 0)": 'needs a name from let. Did you mean "late"?',
      "previous(late + 1, 0)": "needs a name from let",
      "previous(late, [0])": "starts from a number",
      a: "it gives a list",
      "a[i]": "in a reward write a[1] or sum(a)",
      "uniform(1)": "uniform(low, high) takes 2, not 1 arguments",
      "categorical(1)": "needs a list of numbers",
    }),
  )("in a reward, %s: %s", (text, message) => {
    expect(refusal(() => checkFormula(parseFormula(text), perOrder))).toContain(message);
  });

  test.each([
    "uniform(1, 0)",
    "normal(0, -1)",
    "truncnormal(0, -1, 0, 1)",
    "truncnormal(0, 1, 1, 0)",
    "truncnormal(0, 1, 40, 41)",
    "lognormal(0, -1)",
    "exponential(0)",
    "beta(0, 1)",
    "beta(1, 0)",
    "gamma(0, 1)",
    "gamma(1, 0)",
    "pareto(0, 1)",
    "pareto(1, 0)",
    "triangular(0, 2, 1)",
    "bernoulli(1.1)",
    "bernoulli(-0.1)",
    "integer(0.5, 2)",
    "integer(2, 1)",
    "categorical([0, 0])",
    "categorical([2, -1])",
  ])("%s is refused before anything is drawn", (text) => {
    const message = refusal(() => foldConstants(parseFormula(text), new Map()));
    expect(message).toContain(`${text.replace(/[[\]]/g, "")} needs`);
  });

  test.each(["constructor", "__proto__", "toString", "globalThis", "Math", "this", "inputs", "c0"])(
    "the name %s reaches nothing",
    (name) => {
      const refused = (text) => refusal(() => checkFormula(parseFormula(text), perOrder));
      expect(refused(name)).toContain("unknown name");
      expect(refused(`${name}(1)`)).toMatch(/unknown function|"\*" is missing/);
      expect(refused(`a[${name}]`)).toContain("unknown name");
      expect(refused(`a["${name}"]`)).toContain("is text");
      expect(refused(`a.${name}`)).toContain("only a decimal point");
    },
  );

  test("any text is a number or a FormulaError", () => {
    const tokens = "1 .5 e x a ( ) [ ] , . ; : ? + - * ^ < = ! && ' if( max( abs( previous(";
    const text = fc.array(fc.constantFrom(...tokens.split(" "), " "), { maxLength: 8 });
    fc.assert(
      fc.property(text, (parts) => {
        try {
          return Number.isFinite(calculate(parts.join(""), { x: 1 }));
        } catch (error) {
          return error instanceof FormulaError;
        }
      }),
      { seed: 1, numRuns: 20_000 },
    );
  });
});

describe("limits", () => {
  const shapes = {
    brackets: (depth) => `${"(".repeat(depth - 1)}1${")".repeat(depth - 1)}`,
    calls: (depth) => `${"abs(".repeat(depth - 1)}1${")".repeat(depth - 1)}`,
    products: (depth) => `1${"*1".repeat(depth - 1)}`,
    powers: (depth) => `1${"^1".repeat(depth - 1)}`,
  };

  test.each(Object.entries(shapes))("%s nest to the limit and no further", (_, shape) => {
    expect(calculate(shape(MAX_FORMULA_DEPTH))).toBe(1);
    for (const depth of [MAX_FORMULA_DEPTH + 1, 19_000]) {
      expect(refusal(() => calculate(shape(depth)))).toContain(`more than ${MAX_FORMULA_DEPTH}`);
    }
  });

  test("a list may fill the limit on length", () => {
    const entries = MAX_FORMULA_LENGTH / 2 - 2;
    const text = `sum(${"1,".repeat(entries - 1)}1)`;
    expect(calculate(text)).toBe(entries);
    expect(refusal(() => calculate(`${text}+1`))).toContain(`the limit is ${MAX_FORMULA_LENGTH}`);
  });
});
