import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // As in the build, a text file is imported as its content.
  plugins: [
    {
      name: "text",
      // Before Vite, which would give the file's address.
      enforce: "pre",
      load: (file) =>
        file.endsWith(".txt")
          ? `export default ${JSON.stringify(readFileSync(file, "utf8"))}`
          : undefined,
    },
  ],
  // No test measures speed: the limits only end one that hangs.
  test: { testTimeout: 180_000, hookTimeout: 180_000, server: { deps: { inline: [/\.txt$/] } } },
});
