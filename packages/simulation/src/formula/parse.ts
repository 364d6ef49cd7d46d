import { suggest } from "@regretlab/base";
import jsep from "jsep";
import { DRAWS } from "./distributions.ts";
import { FUNCTIONS, OPERATORS, SPECIAL_FORMS } from "./functions.ts";
import { type Formula, FormulaError } from "./syntax.ts";

export const MAX_FORMULA_LENGTH = 100_000;
export const MAX_FORMULA_DEPTH = 250;

/** jsep drops brackets, but `-t^2` and `(-t)^2` differ. */
interface Group extends jsep.Expression {
  type: "Group";
  inner: jsep.Expression | false;
}

jsep.addBinaryOp("^", jsep.binary_ops["**"], true);
for (const literal of ["true", "false", "null"]) jsep.removeLiteral(literal);
jsep.hooks.add("gobble-token", function readGroup(env) {
  if (this.char !== "(") return;
  env.node = this.gobbleTokenProperty({ type: "Group", inner: this.gobbleGroup() });
});
// Without this hook, jsep reads `max(2 t)` as `max(2, t)`.
jsep.hooks.add("after-expression", function requireSeparator(env) {
  if (!env.node || ",)]:".includes(this.char)) return;
  const hint = this.char === "=" ? ' (compare with "==")' : "";
  this.throwError(`Expected an operator, not "${this.char}"${hint}`);
});

const value = (x: number): Formula => ({ kind: "value", value: x });
const call = (name: string, ...args: Formula[]): Formula => ({ kind: "call", name, args });
const COMPARISONS = [/^[<>]=?$/, /^[=!]=$/];
const isChain = ({ operator, left }: jsep.BinaryExpression): boolean =>
  COMPARISONS.some((kind) => kind.test(operator) && kind.test(String(left.operator)));

const TOO_DEEP = `it nests more than ${MAX_FORMULA_DEPTH} operations deep, the limit`;

/** Turns jsep's tree of JavaScript into a formula, and refuses what our language lacks. */
class Reader {
  private draws = 0;
  private depth = 0;

  read(node: jsep.Expression | false | null): Formula {
    if (!node) throw new FormulaError("a value is missing between brackets or commas");
    if (++this.depth > MAX_FORMULA_DEPTH) throw new FormulaError(TOO_DEEP);
    const formula = this.convert(node as jsep.CoreExpression | Group);
    this.depth--;
    return formula;
  }

  private convert(node: jsep.CoreExpression | Group): Formula {
    switch (node.type) {
      case "Group":
        return this.read(node.inner);
      case "Literal":
        if (typeof node.value !== "number")
          throw new FormulaError(`${node.raw} is text, not a number`);
        if (!Number.isFinite(node.value))
          throw new FormulaError(`${node.raw} is not a finite number`);
        return value(node.value);
      case "Identifier":
        return node.name === "pi" ? value(Math.PI) : { kind: "name", name: node.name };
      case "ArrayExpression":
        if (node.elements.length === 0) throw new FormulaError("a list is empty");
        return { kind: "call", name: "[]", args: node.elements.map((entry) => this.read(entry)) };
      case "MemberExpression":
        if (!node.computed || node.optional) throw new FormulaError('"." is only a decimal point');
        return call("[k]", this.read(node.object), this.read(node.property));
      case "UnaryExpression":
        if (node.operator === "~") throw new FormulaError('there is no operator "~"');
        if (node.operator === "+") return this.read(node.argument);
        return call(node.operator === "-" ? "(-)" : "!", this.read(node.argument));
      case "BinaryExpression":
        return this.binary(node);
      case "CallExpression":
        return this.application(node);
      case "ConditionalExpression":
        throw new FormulaError('write if(test, a, b) in place of "?" and ":"');
      case "ThisExpression":
        throw new FormulaError('unknown name "this"');
      default:
        throw new FormulaError(
          'it must be one value: a decimal point is ".", and a list goes in square brackets',
        );
    }
  }

  private binary(node: jsep.BinaryExpression): Formula {
    const operator = node.operator === "**" ? "^" : node.operator;
    if (operator === "^" && node.left.type === "UnaryExpression") {
      const sign = node.left as jsep.UnaryExpression;
      return this.read({ ...sign, argument: { ...node, left: sign.argument } });
    }
    if (isChain(node)) {
      throw new FormulaError('comparisons do not chain: write "a < b && b < c"');
    }
    const [left, right] = [this.read(node.left), this.read(node.right)];
    if (operator === "&&") return call("if", left, call("!=", right, value(0)), value(0));
    if (operator === "||") return call("if", left, value(1), call("!=", right, value(0)));
    if (!OPERATORS.has(operator)) throw new FormulaError(`there is no operator "${operator}"`);
    return call(operator, left, right);
  }

  private application(node: jsep.CallExpression): Formula {
    if (node.callee.type !== "Identifier" || node.optional) {
      throw new FormulaError('a "*" is missing before a bracket');
    }
    const { name } = node.callee as jsep.Identifier;
    if (!(FUNCTIONS.has(name) || DRAWS.has(name) || SPECIAL_FORMS.has(name))) {
      const known = [...DRAWS.keys(), ...FUNCTIONS.keys(), ...SPECIAL_FORMS.keys()];
      throw new FormulaError(`unknown function "${name}".${suggest(name, known)}`);
    }
    const draw = DRAWS.has(name) ? this.draws++ : undefined;
    const args = node.arguments.map((argument) => this.read(argument));
    // min(x, y) is min([x, y]).
    if (args.length > 1 && FUNCTIONS.get(name)?.parameters[0] === "[values]") {
      return call(name, { kind: "call", name: "[]", args });
    }
    return { kind: "call", name, args, draw };
  }
}

/** Rewrites `use[i, k]` as `use[i][k]`, since jsep reads only one index between brackets. */
function separateIndices(text: string): string {
  const isIndex: boolean[] = [];
  return text.replace(/(?<=([\p{L}\d_)\]]) *|)\[|[(,)\]]/gu, (sign, before?: string) => {
    if (sign === ",") return isIndex.at(-1) ? "][" : sign;
    if ("([".includes(sign)) isIndex.push(before !== undefined);
    else isIndex.pop();
    return sign;
  });
}

function readText(text: string): jsep.Expression {
  // jsep skips these, and would read ",5" as 5.
  const stray = /;|,(?<=(?:^|\() *,)|,(?= *(?:\)|$))/.exec(text);
  if (stray) throw new FormulaError(`unexpected "${stray[0]}" at character ${stray.index + 1}`);
  try {
    return jsep(separateIndices(text));
  } catch (error) {
    if (error instanceof RangeError) throw new FormulaError(TOO_DEEP);
    const { description, index } = error as { description: string; index: number };
    const cause = description.startsWith("Variable names") ? 'A "*" is missing' : description;
    throw new FormulaError(`${cause[0].toLowerCase()}${cause.slice(1)} at character ${index + 1}`);
  }
}

/** The cells of a study share a few formulas, which are parsed once. */
const parsed = new Map<string, Formula>();

export function parseFormula(text: string): Formula {
  let formula = parsed.get(text);
  if (formula) return formula;
  if (text.trim() === "") throw new FormulaError("it is empty");
  if (text.length > MAX_FORMULA_LENGTH) {
    throw new FormulaError(`it has ${text.length} characters; the limit is ${MAX_FORMULA_LENGTH}`);
  }
  formula = new Reader().read(readText(text.replace(/\s/g, " ")));
  if (parsed.size >= 10_000) parsed.clear();
  parsed.set(text, formula);
  return formula;
}
