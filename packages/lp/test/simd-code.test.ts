import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import loadWabt from "wabt";

test("simd-code.ts is simd.wat, assembled", async () => {
  const source = readFileSync(new URL("../src/simd.wat", import.meta.url), "utf8");
  const module = (await loadWabt()).parseWat("simd.wat", source);
  module.validate();
  const code = Buffer.from(module.toBinary({}).buffer).toString("base64");
  const text = `// Assembled from simd.wat, which says how.\nexport const SIMD_CODE =\n  "${code}";\n`;
  await expect(text).toMatchFileSnapshot("../src/simd-code.ts");
});
