import { defineConfig } from "vitest/config";

// No test measures speed: the limits only end one that hangs.
export default defineConfig({ test: { testTimeout: 180_000, hookTimeout: 180_000 } });
