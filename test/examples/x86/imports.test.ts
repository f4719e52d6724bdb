import { readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../../../examples/x86", import.meta.url));

test("the example imports only its own files, the public API and ordinary packages", () => {
  const outside = readdirSync(root, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      [...readFileSync(join(root, file), "utf8").matchAll(/(?:from |import\()"(\S*?)"[;)]/g)]
        .map(([, name]) => name)
        .filter((name) => !name.startsWith(".") || relative(root, resolve(root, file, "..", name)).startsWith("..")),
    );
  expect(new Set(outside)).toEqual(
    new Set(["lamina-nanopass", "#compiler", "zod", "fast-check", "prettier", "prettier/doc"]),
  );
});
