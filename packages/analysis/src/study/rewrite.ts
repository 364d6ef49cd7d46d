import { rounded } from "@regretlab/base";
import { type PathRule, policyOf } from "@regretlab/simulation";
import { type Cell, optionsOf, type Study } from "@regretlab/study";
import { Document, isScalar, isSeq, visit } from "yaml";

type Written = number | string;

/** The name that the file gives, for a study of the theory or of a design too. */
export function ownName({ name, theory, design }: Study): string {
  return theory || design ? name.replace(/:(theory|sensitivity)$/, "") : name;
}

/**
 * A study file for a stored study. The store keeps capacities and options as numbers, so their
 * formulas are guessed: whoever uses the text must check that it gives the same study.
 */
export function rewritten(study: Study): string {
  const { seed, cells, design, precision, replications, plugins, model } = study;
  const held = study.axes.filter((name) => !design || !Object.hasOwn(design.ranges, name));
  const columns = new Map(held.map((name) => [name, cells.map(({ params }) => params[name])]));
  const formula = (name: string, read: (cell: Cell) => number): Written => {
    const values = cells.map(read);
    const found = formulaFor(values, study);
    if (found === undefined) columns.set(name, values);
    return found ?? name;
  };
  const resources = formula("resources", ({ capacity }) => capacity.length);
  const isEven = cells.every(({ capacity }) => capacity.every((one) => one === capacity[0]));
  const capacity = isEven
    ? formula("capacity", (cell) => cell.capacity[0])
    : cells[0].capacity.map((_, i) => formula(`capacity_${i + 1}`, (cell) => cell.capacity[i]));
  const policies = cells[0].policies.map(({ name, label, options, plugin }, at) => {
    const known = plugin ? [] : optionsOf(policyOf({ name }));
    const chosen = Object.entries(options).flatMap(([option, first]) => {
      const usual = known.find((one) => one.name === option)?.default;
      const read = (cell: Cell): unknown => cell.policies[at].options[option];
      if (cells.every((cell) => read(cell) === usual)) return [];
      if (typeof first !== "number") return [[option, first]];
      return [[option, formula(`${option}_${at + 1}`, (cell) => Number(read(cell)))]];
    });
    const entries = [...chosen, ...(label === name ? [] : [["label", label]])];
    return entries.length > 0 ? { name, ...Object.fromEntries(entries) } : name;
  });
  return yamlOf({
    name: ownName(study),
    seed,
    ...gridOf(columns, cells.length),
    plugins: plugins?.map(({ file }) => `./${file.split(/[\\/]/).at(-1)}`),
    model: {
      resources,
      capacity,
      arrivals: model.arrivals,
      ...ruleOf(model.orders),
      sample: model.sample && { ...ruleOf(model.sample), plugin: undefined },
    },
    // A study of the population problem alone has none, but a file needs one.
    policies: policies.length > 0 ? policies : ["greedy"],
    replications: precision ? { ...precision, max: replications } : replications,
    sensitivity: design,
    confidence: study.confidence,
    solver: study.solver,
    offline: study.offline,
    nodeLimit: study.nodeLimit,
  });
}

/** A multiple of n, an axis, both or neither that has these values in the cells. */
function formulaFor(values: readonly number[], { axes, cells }: Study): Written | undefined {
  const others = axes.filter((name) => name !== "n");
  const products = [[], ["n"], ...others.flatMap((name) => [[name], [name, "n"]])];
  const fitting = products.flatMap((names): Written[] => {
    const times = (factor: number, { params }: Cell): number =>
      names.reduce((product, name) => product * params[name], factor);
    const at = Math.max(0, values.findIndex(Boolean));
    const factor = names.length > 0 ? Number(rounded(values[at] / times(1, cells[at]))) : values[0];
    if (!cells.every((cell, k) => times(factor, cell) === values[k])) return [];
    return names.length > 0
      ? [[...(factor === 1 ? [] : [factor]), ...names].join(" * ")]
      : [factor];
  });
  return fitting[0];
}

/** Every combination of the axes, if that is what the cells are; else all the axes zipped. */
function gridOf(columns: ReadonlyMap<string, number[]>, cells: number): object {
  const distinct = [...columns].map(([name, values]) => [name, [...new Set(values)]] as const);
  const combinations = distinct.reduce((count, [, values]) => count * values.length, 1);
  const rows = Array.from({ length: cells }, (_, at) =>
    [...columns.values()].map((values) => values[at]).join(),
  );
  if (new Set(rows).size === combinations) return { grid: Object.fromEntries(distinct) };
  return { grid: Object.fromEntries(columns), zip: [[...columns.keys()]] };
}

function ruleOf(rule: PathRule): object {
  if ("plugin" in rule) return { plugin: rule.name, options: Object.fromEntries(rule.options) };
  if (!("reward" in rule)) return { file: "(not stored)" };
  const { consumption, reward } = rule;
  const lets = rule.let.length > 0 ? Object.fromEntries(rule.let) : undefined;
  return { let: lets, consumption, reward };
}

function yamlOf(file: object): string {
  const document = new Document(file, { aliasDuplicateObjects: false });
  visit(document, (_, node) => {
    if (isSeq(node) && node.items.every((one) => isScalar(one) && typeof one.value === "number"))
      node.flow = true;
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
