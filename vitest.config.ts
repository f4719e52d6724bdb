import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: {
      "lamina-nanopass/haskell": source("driver/api/haskell.ts"),
      "lamina-nanopass/testing": source("driver/api/testing.ts"),
      "lamina-nanopass": source("driver/api/on-node.ts"),
    },
  },
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**"],
    // Passes are pure, so test files can share loaded modules instead of each loading the whole compiler again.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
