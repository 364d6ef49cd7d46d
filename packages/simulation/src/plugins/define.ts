import type * as Api from "@regretlab/api";
import { describeModel, describePolicy } from "./manifest.ts";

/** Shared between copies of this code, so a definition from an installed library is known too. */
const KIND = Symbol.for("regretlab.kind");

export const definePolicy: typeof Api.definePolicy = (definition) => {
  describePolicy(definition);
  return marked(definition, "policy");
};

export const defineModel: typeof Api.defineModel = (definition) => {
  describeModel(definition);
  return marked(definition, "model");
};

function marked<T extends object>(definition: T, kind: string): T {
  const own = Object.isExtensible(definition) ? definition : { ...definition };
  return Object.assign(own, { [KIND]: kind });
}

export function kindOf(value: unknown): unknown {
  return value instanceof Object ? Reflect.get(value, KIND) : undefined;
}
