export { type Coroutine, mapYielding, runAsync, runSync, toChunks } from "./coroutine.ts";
export { toBytes, toDoubles } from "./doubles.ts";
export { InputError, messageOf, type Warn } from "./errors.ts";
export { LIMITS, overLimit } from "./limits.ts";
export {
  grouped,
  intervalText,
  parseNumber,
  percent,
  type Rounding,
  rounded,
  roundedForPaper,
  roundedTo,
  roundingFloor,
  spaceEvenly,
} from "./numbers.ts";
export { DEFAULT_STORE, fileStem, fullPath, isFile } from "./paths.ts";
export { suggest } from "./suggest.ts";
export { counted, firstFew, hidePasswords, listed, quote } from "./words.ts";
