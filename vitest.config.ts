import { defineConfig } from "vitest/config";

export default defineConfig({
  // As in the build, a text file is imported as its content.
  plugins: [
    {
      name: "text",
      transform: (text, file) =>
        file.endsWith(".txt") ? `export default ${JSON.stringify(text)}` : undefined,
    },
  ],
  // No test measures speed: the limits only end one that hangs.
  test: { testTimeout: 180_000, hookTimeout: 180_000, server: { deps: { inline: [/\.txt$/] } } },
});
