import type * as Api from "@regretlab/api";
import { modelOutlineOf, outlineOf } from "./outline.ts";

/** Shared between copies of this code, so a definition from an installed library is known too. */
const KIND = Symbol.for("regretlab.kind");

export const definePolicy: typeof Api.definePolicy = (definition) => {
  outlineOf(definition);
  return Object.assign(definition, { [KIND]: "policy" });
};

export const defineModel: typeof Api.defineModel = (definition) => {
  modelOutlineOf(definition);
  return Object.assign(definition, { [KIND]: "model" });
};

export function kindOf(value: unknown): unknown {
  return value instanceof Object ? Reflect.get(value, KIND) : undefined;
}
