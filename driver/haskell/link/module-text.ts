/** A linked program as one ES module, which runs `main` when node is started on it and exports otherwise. */
import { stringLiteral } from "../../../ir/emit/javascript/identifiers.ts";
import { configureEngine, OUT_OF_MEMORY, workerLimits } from "./engine.ts";
import type { Linked } from "./link.ts";

/** The program writes to the descriptors itself. Leaving the Worker's streams unconnected makes it start sooner. */
const LAUNCHER = `
function isEntry() {
  try {
    const { realpathSync } = process.getBuiltinModule("node:fs");
    return realpathSync(process.argv[1]) === realpathSync(new URL(import.meta.url));
  } catch {
    return false;
  }
}

if (isEntry()) {
  const name = process.getBuiltinModule("node:path").parse(process.argv[1]).name;
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const fail = (message, status) => {
    process.getBuiltinModule("node:fs").writeSync(2, \`\${name}: \${message}\\n\`);
    process.exit(status);
  };
  const overflow = () => fail("heap overflow", ${OUT_OF_MEMORY});
  (${configureEngine})(false, overflow);
  const source = \`process.exit((\${program})().run(...process.getBuiltinModule("node:worker_threads").workerData));\`;
  const options = { eval: true, stdout: true, stderr: true, workerData: [name, process.argv.slice(2)] };
  const worker = new Worker(source, { ...options, resourceLimits: ${JSON.stringify(workerLimits)} });
  worker.on("exit", (status) => (process.exitCode ??= status));
  worker.on("error", (error) => (error?.code === "ERR_WORKER_OUT_OF_MEMORY" ? overflow() : fail(error?.message, 1)));
}
`;

function exportList({ exports }: Linked): string {
  return `export { ${exports.map(({ entity }, i) => `export${i} as ${/^[A-Za-z_$][\w$]*$/.test(entity) ? entity : stringLiteral(entity)}`).join(", ")} };\n`;
}

export function moduleText(linked: Linked): string {
  const locals = linked.exports.map((_, i) => `export${i}`).join(", ");
  const exported =
    linked.exports.length === 0 ? "" : `\nconst [${locals}] = program().exported();\n${exportList(linked)}`;
  return `${linked.program}\n${linked.hasMain ? LAUNCHER : ""}${exported}`;
}

/** The TypeScript declarations of the foreign exports, if there are any. */
export function declarationText(linked: Linked): string | undefined {
  if (linked.exports.length === 0) return undefined;
  return `${linked.exports.map(({ signature }, i) => `declare const export${i}: ${signature};\n`).join("")}${exportList(linked)}`;
}
