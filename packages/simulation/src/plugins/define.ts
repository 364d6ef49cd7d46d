import type * as Api from "@regretlab/api";
import { describeModel, describePolicy } from "./manifest.ts";

/** The symbol is global, so that a definition made by another installed copy is recognised too. */
const KIND = Symbol.for("regretlab.kind");

export const definePolicy: typeof Api.definePolicy = (definition) => {
  describePolicy(definition);
  return mark(definition, "policy");
};

export const defineModel: typeof Api.defineModel = (definition) => {
  describeModel(definition);
  return mark(definition, "model");
};

function mark<T extends object>(definition: T, kind: string): T {
  const own = Object.isExtensible(definition) ? definition : { ...definition };
  return Object.assign(own, { [KIND]: kind });
}

export function kindOf(value: unknown): unknown {
  return value instanceof Object ? Reflect.get(value, KIND) : undefined;
}
