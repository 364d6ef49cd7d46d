import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { build } from "esbuild";
import { defineConfig } from "vitest/config";

/** Vitest routes each call between two files through a getter, which makes hot loops far slower. */
async function bundled(file: string, othersToo: boolean): Promise<string | undefined> {
  const name = /packages\/(\w+)\/src\/index\.ts$/.exec(file)?.[1];
  // The package under test stays in its files, since tests reach into them, unless one asks.
  const isOther = othersToo && name !== undefined && name !== basename(process.cwd());
  if (!(isOther || file.endsWith("?bundled"))) return undefined;
  const { outputFiles } = await build({
    entryPoints: [file.replace("?bundled", "")],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

/** `npm run test:quick`: the snapshots, and the unit tests that are not named as slow. */
const QUICK = {
  include: ["packages/e2e/test/snapshots/*.test.ts", "packages/*/test/*.test.ts"],
  exclude: ["**/*.slow.test.ts"],
  isolate: false,
  maxWorkers: availableParallelism(),
};

export default defineConfig(({ mode }) => ({
  plugins: [
    {
      name: "as in the build",
      // Before Vite, which would give a text file's address and not its content.
      enforce: "pre",
      load: (file) =>
        file.endsWith(".txt")
          ? `export default ${JSON.stringify(readFileSync(file, "utf8"))}`
          : bundled(file, mode !== "quick"),
    },
  ],
  // No test measures speed: the limits only end one that hangs.
  test: {
    ...(mode === "quick" && QUICK),
    testTimeout: 400_000,
    hookTimeout: 400_000,
    server: { deps: { inline: [/\.txt$/] } },
  },
}));
