import { LIMITS, overLimit } from "@regretlab/base";
import { type InstanceRule, type Scope, STATED, type Values } from "@regretlab/simulation";
import { checkName, type Sizes, StudyFormula } from "../schema/formula.ts";
import type { StudyFile } from "../schema/schema.ts";
import type { Fail } from "../yaml/document.ts";
import type { KeyPath } from "../yaml/yaml.ts";

interface Parameter {
  readonly name: string;
  readonly sizes: readonly StudyFormula[];
  readonly formula: StudyFormula;
}

const PATH = ["model", "instance"];

/** A model's `instance` with its formulas checked. A model without one has no parameters. */
export class InstanceReader {
  /** 0 for a value, 1 for a vector and 2 for a matrix. */
  readonly ranks = new Map<string, number>();
  /** The key under which the file gives each name. */
  readonly paths = new Map<string, KeyPath>();
  private readonly parameters: Parameter[] = [];
  private readonly seed: number | undefined;
  private readonly fail: Fail;

  constructor(model: StudyFile["model"], axes: readonly string[], fail: Fail) {
    const entries = Object.entries(model.instance ?? {});
    this.seed = model.instanceSeed;
    this.fail = fail;
    if (entries.length > LIMITS.parameters) {
      fail(PATH, overLimit("the number of its names", entries.length, LIMITS.parameters));
    }
    const numbers = [...axes, "m"];
    for (const [key, written] of entries) {
      const path = [...PATH, key];
      const [, name = key, inner] = /^(\S+?)\s*\[(.*)\]$/s.exec(key) ?? [];
      const known = [...numbers, ...this.ranks.keys()];
      checkName(name, [...known, STATED], path, fail);
      // A comma inside brackets belongs to one size, as in use[max(m, 2), 50].
      const sizes = (inner?.split(/,(?![^(]*\))/) ?? []).map(
        (size) => new StudyFormula(size.trim(), path, { names: new Set(numbers) }, fail),
      );
      if (sizes.length > 2) fail(path, "a vector has one size and a matrix two, as in use[m, 50]");
      const scope: Scope = {
        names: new Set([...known, ...["i", "j"].slice(0, sizes.length)]),
        ranks: this.ranks,
        lets: new Set(),
      };
      this.parameters.push({ name, sizes, formula: new StudyFormula(written, path, scope, fail) });
      this.paths.set(name, path);
      this.ranks.set(name, sizes.length);
    }
  }

  get formulas(): StudyFormula[] {
    return this.parameters.flatMap(({ sizes, formula }) => [...sizes, formula]);
  }

  isReadBy({ names }: StudyFormula): boolean {
    return this.parameters.some(({ name }) => names.has(name));
  }

  toRule(capacity: Pick<InstanceRule, "capacity" | "stated">): InstanceRule | undefined {
    const draws = this.parameters.map(
      ({ name, sizes, formula }) => [name, sizes.map(({ text }) => text), formula.text] as const,
    );
    return draws.length > 0 ? { draws, seed: this.seed, ...capacity } : undefined;
  }

  /** Checks the instance in one cell, and gives the sizes there. `values` holds m. */
  resolve(values: Values): Sizes | undefined {
    if (this.parameters.length === 0) return undefined;
    const all = new Map<string, number[]>();
    let entries = 0;
    for (const { name, sizes, formula } of this.parameters) {
      const counts = sizes.map((size) => {
        const count = size.count(values);
        if (Number.isInteger(count) && count >= 1) return count;
        return size.fail(values, `a size must be a whole number from 1, not ${count}`);
      });
      formula.check(values, all);
      all.set(name, counts);
      entries += counts.reduce((product, count) => product * count, 1);
    }
    if (entries <= LIMITS.parameterEntries) return all;
    return this.fail(
      PATH,
      overLimit("the number of its entries", entries, LIMITS.parameterEntries),
    );
  }
}
