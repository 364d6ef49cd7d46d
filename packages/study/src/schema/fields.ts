// The kinds of value that several parts of a study file have.

import { quote, suggest } from "@regretlab/base";
import * as z from "zod";
import { coerceChoice, coerceNumber } from "../yaml/normalize.ts";

export function keys<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== "unrecognized_keys") return undefined;
      const [key] = issue.keys;
      return `unknown key ${quote(key)}.${suggest(key, Object.keys(shape))}`;
    },
  });
}

/** A number may be written in quotes, or as in a paper, such as 2 × 10^4. */
export function numeric<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>> {
  return z.preprocess(coerceNumber, schema) as z.ZodType<z.output<Schema>>;
}

export function oneOf<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return z.preprocess((given) => coerceChoice(given, words), z.enum(words)) as z.ZodType<Word>;
}

export const number = numeric(z.number());
export const formula = z.union([z.number(), z.string()], "must be a number or a formula");
export const lets = z.record(z.string(), formula);

export const text = z
  .string()
  .min(1)
  .max(200)
  .refine((value) => !/\p{Cc}/u.test(value), "must be one line, without control characters")
  .refine((value) => !value.includes("\uFFFD"), "is not valid UTF-8; save the file as UTF-8");
