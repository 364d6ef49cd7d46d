import { hash } from "node:crypto";
import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@regretlab/base";
import { toCsv } from "@regretlab/report";
import type { Figure } from "@regretlab/report/figures";
import * as z from "zod";
import { systemErrorCode, writeOut } from "./out-file.ts";
import { say, warn } from "./output.ts";

/** Each file that we wrote for a study, with the hashes that its content may have. */
const manifestSchema = z.record(z.string(), z.array(z.string()));
type Manifest = ReadonlyMap<string, readonly string[]>;

/** No file of ours is larger. */
const MOST_BYTES = 200_000_000;

const hashOf = (content: string | Buffer): string => hash("sha256", content).slice(0, 32);

function inFolder<T>(folder: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const code = systemErrorCode(error);
    if (!code) throw error;
    throw new InputError(`--figures ${folder}: cannot write there (${code})`);
  }
}

/** Refuses, before any work, a folder that could not be made or written to. */
export function checkFolder(folder: string): void {
  inFolder(folder, () => {
    let path = resolve(folder);
    while (!statSync(path, { throwIfNoEntry: false })) path = dirname(path);
    if (!statSync(path).isDirectory())
      throw new InputError(`--figures ${folder}: it is not a folder`);
    accessSync(path, constants.W_OK);
  });
}

/**
 * Writes STEM-ID.svg and STEM-ID.csv for each figure, and removes those of an earlier call that are
 * no longer drawn. A file that we did not write, or that was edited since, is never touched.
 */
export async function writeFigures(
  folder: string,
  stem: string,
  figures: readonly Figure[],
): Promise<boolean> {
  const files = new Map(
    figures.flatMap(({ id, svg, data }): [string, string][] => [
      [`${stem}-${id}.svg`, svg("paper")],
      [`${stem}-${id}.csv`, toCsv(data)],
    ]),
  );
  const manifestName = `.${stem}.regretlab.json`;
  const before = readLedger(join(folder, manifestName));
  const now: Manifest = new Map([...files].map(([name, content]) => [name, [hashOf(content)]]));
  const names = [...new Set([...before.keys(), ...now.keys()])];
  // Should the writing stop halfway, both the old and the new content are still known as ours.
  const either: Manifest = new Map(
    names.map((name) => [name, [...new Set([before, now].flatMap((one) => one.get(name) ?? []))]]),
  );
  const foreign = inFolder(folder, () =>
    names.filter((name) => isForeign(join(folder, name), either.get(name))),
  );
  const inTheWay = foreign.find((name) => files.has(name));
  if (inTheWay) {
    throw new InputError(
      `--figures ${folder}: ${inTheWay} is not as regretlab wrote it, so nothing was written; move it, or name another folder`,
    );
  }
  inFolder(folder, () => mkdirSync(folder, { recursive: true }));
  const write = (name: string, content: string): Promise<boolean> => {
    const path = join(folder, name);
    return writeOut({ given: path, path, found: undefined, isStream: false }, [content]);
  };
  const record = (manifest: Manifest): Promise<boolean> =>
    write(manifestName, `${JSON.stringify(Object.fromEntries(manifest), null, 2)}\n`);
  if (!(await record(either))) return false;
  for (const [name, content] of files) if (!(await write(name, content))) return false;
  for (const name of names.filter((one) => !files.has(one))) {
    const path = join(folder, name);
    if (foreign.includes(name))
      warn(`${path} is out of date. It has been edited, and so was kept.`);
    else inFolder(folder, () => rmSync(path, { force: true }));
  }
  if (!(await record(now))) return false;
  const count = figures.length === 1 ? "1 figure" : `${figures.length} figures`;
  say(
    figures.length > 0
      ? `Wrote ${count} to ${folder}, as SVG and CSV.`
      : "There is nothing to draw yet.",
  );
  return true;
}

/** A manifest that cannot be read vouches for nothing. */
function readLedger(path: string): Manifest {
  try {
    const entries = Object.entries(manifestSchema.parse(JSON.parse(readFileSync(path, "utf8"))));
    return new Map(
      entries.filter(([name]) => name === basename(name) && /\.(svg|csv)$/.test(name)),
    );
  } catch {
    return new Map();
  }
}

function isForeign(path: string, hashes: readonly string[] = []): boolean {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (!found) return false;
  return !found.isFile() || found.size > MOST_BYTES || !hashes.includes(hashOf(readFileSync(path)));
}
