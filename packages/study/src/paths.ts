import { realpathSync, statSync } from "node:fs";

/** How a run records its file. A pipe has no path. */
export function fullPath(file: string): string | null {
  return isFile(file) ? realpathSync(file) : null;
}

export function isFile(name: string): boolean {
  try {
    // As in `readText`, a plain stat of a pipe would upset Node's loading of modules.
    return statSync(name, { bigint: true }).isFile();
  } catch {
    return false;
  }
}
