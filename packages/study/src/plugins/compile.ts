import { hash } from "node:crypto";
import { createRequire } from "node:module";
import { basename, dirname, relative, resolve } from "node:path";
import { InputError, LIMITS } from "@regretlab/base";
import { readText } from "@regretlab/datasets";
import type * as Esbuild from "esbuild";

/** A plug-in with the files that it imports, as one script. It goes to threads, never to Redis. */
export interface CompiledPlugin {
  readonly file: string;
  /** It covers the text of all those files, but not their names or their folder. */
  readonly hash: string;
  readonly code: string;
  readonly map: string;
}

/** The compiled script refers to these variables instead, and `runModule` supplies them. */
export const SUBSTITUTES = { "Math.random": "regretlabRandom", "import.meta": "regretlabMeta" };

export function compilePlugin(given: string): CompiledPlugin {
  const file = resolve(given);
  const folder = dirname(file);
  const contents = readText(given, LIMITS.pluginBytes);
  // esbuild is loaded here, since most commands never need it.
  const esbuild: typeof Esbuild = createRequire(import.meta.url)("esbuild");
  try {
    const { outputFiles, metafile } = esbuild.buildSync({
      stdin: {
        contents,
        sourcefile: basename(file),
        resolveDir: folder,
        loader: /\.[cm]?js$/i.test(file) ? "js" : "ts",
      },
      absWorkingDir: folder,
      outfile: "plugin.js",
      write: false,
      bundle: true,
      packages: "external",
      platform: "node",
      format: "cjs",
      target: "node20",
      // A tsconfig.json nearby would change the code and not its hash.
      tsconfigRaw: {},
      // Without strict mode, a forgotten `let` would share a variable between replications.
      banner: { js: '"use strict";' },
      define: SUBSTITUTES,
      sourcemap: "external",
      sourcesContent: false,
      metafile: true,
      logLevel: "silent",
    });
    const imported = Object.keys(metafile.inputs).filter((input) => input !== basename(file));
    const texts = imported.map((input) => readText(resolve(folder, input), LIMITS.pluginBytes));
    const [map, code] = outputFiles.map(({ text }) => text);
    const source = JSON.stringify([contents, ...texts]);
    return { file, hash: hash("sha256", source).slice(0, 16), code, map };
  } catch (error) {
    const [first] = (error as Esbuild.BuildFailure).errors ?? [];
    if (!first) throw error;
    const { location, text } = first;
    const place = location && `${relative("", resolve(folder, location.file))}:${location.line}`;
    throw new InputError(`${place ?? given}: ${explain(text)}`);
  }
}

function explain(esbuildText: string): string {
  if (/^Top-level await/.test(esbuildText)) return "a plug-in cannot await while it loads";
  return /^Unexpected "\\xf[ef]"/.test(esbuildText) ? "save it as UTF-8" : esbuildText;
}
