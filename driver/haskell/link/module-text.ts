/** A linked program as one ES module, which runs `main` when node is started on it and exports otherwise. */
import { stringLiteral } from "../../../ir/emit/javascript/identifiers.ts";
import type { Linked } from "./link.ts";

function exportList({ exports }: Linked): string {
  return `export { ${exports.map(({ entity }, i) => `export${i} as ${/^[A-Za-z_$][\w$]*$/.test(entity) ? entity : stringLiteral(entity)}`).join(", ")} };\n`;
}

/** `launcher` is launcher.ts as one expression. */
export function moduleText(linked: Linked, launcher: string): string {
  const locals = linked.exports.map((_, i) => `export${i}`).join(", ");
  const exported =
    linked.exports.length === 0 ? "" : `\nconst [${locals}] = program().exported();\n${exportList(linked)}`;
  const launch = linked.hasMain ? `\n${launcher}.launch(import.meta.url, program);\n` : "";
  return `${linked.program}\n${launch}${exported}`;
}

/** The TypeScript declarations of the foreign exports, if there are any. */
export function declarationText(linked: Linked): string | undefined {
  if (linked.exports.length === 0) return undefined;
  return `${linked.exports.map(({ signature }, i) => `declare const export${i}: ${signature};\n`).join("")}${exportList(linked)}`;
}
