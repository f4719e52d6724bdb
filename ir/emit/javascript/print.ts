/** The text of one definition. This runs on every compile, so it joins strings and does no layout. */
import { fieldIdentifier, globalIdentifier, localIdentifier, runtimeIdentifier, stringLiteral } from "./identifiers.ts";
import { OPERATORS } from "./operators.ts";
import type { Decl, Expr, Statement } from "./syntax.ts";

export interface Code {
  readonly text: string;
  /** Statements to run once every constant exists. */
  readonly fill: string;
  readonly globals: readonly string[];
  readonly runtime: readonly string[];
}

/** Deeper blocks are not indented further, or the text would grow with the square of the depth. */
const DEEPEST_INDENT = 40;

/** With `counting`, each allocation adds to the figures that `--stats` prints. */
export function printDecl(decl: Decl, { counting }: { counting: boolean }): Code {
  const globals = new Set<string>();
  const runtimeNames = new Set<string>();
  let needsScratch = false;

  function runtime(name: string): string {
    runtimeNames.add(name);
    return runtimeIdentifier(name);
  }

  const list = (exprs: readonly Expr[]): string => exprs.map(expr).join(", ");
  const operand = (node: Expr): string =>
    node.tag === "Number" && node.value.startsWith("-") ? `(${node.value})` : expr(node);
  const receiver = (node: Expr): string => (node.tag === "Number" ? `(${node.value})` : expr(node));
  const counted = (what: string, text: string): string =>
    counting && decl.tag === "Function" ? `(${runtime("allocated")}.${what}++, ${text})` : text;

  function expr(node: Expr): string {
    switch (node.tag) {
      case "Local":
        return localIdentifier(node.name);
      case "Global":
        globals.add(node.name);
        return globalIdentifier(node.name);
      case "Runtime":
        return runtime(node.name);
      case "Number":
        return node.value;
      case "String":
        return stringLiteral(node.value);
      case "Null":
        return "null";
      case "This":
        return "this";
      case "Field":
        return `${receiver(node.object)}.${fieldIdentifier(node.field)}`;
      case "Object": {
        const fields = node.fields.map((value, i) => `${fieldIdentifier(i)}: ${expr(value)}`).join(", ");
        return node.index === undefined ? `{ ${fields} }` : counted("constructors", `{ t: ${node.index}, ${fields} }`);
      }
      case "Array":
        return `[${list(node.items)}]`;
      case "New":
        return counted(node.kind === "Thunk" ? "thunks" : "closures", `new ${runtime(node.kind)}(${list(node.args)})`);
      case "Call":
        return `${expr(node.fn)}(${list(node.args)})`;
      case "Enter":
        return `${expr(node.closure)}.code(${list(node.args)})`;
      case "Operation": {
        const [a = "", b = "", c = ""] = node.args.map(operand);
        const slow = (): string => `${runtime(node.name)}(${list(node.args)})`;
        const text = OPERATORS.get(node.name)?.(a, b, slow, c) ?? slow();
        needsScratch ||= text.includes("(n = ");
        return text;
      }
      case "Verbatim":
        return `(${node.code}\n)`;
    }
  }

  function statement(node: Statement, indent: string): string {
    const braced = (body: readonly Statement[], at = indent): string =>
      `{\n${block(body, at.length < DEEPEST_INDENT ? `${at}  ` : at)}${at}}`;
    switch (node.tag) {
      case "Declare":
        return `let ${localIdentifier(node.name)}${node.value ? ` = ${expr(node.value)}` : ""};`;
      case "Assign":
        return `${localIdentifier(node.name)} = ${expr(node.value)};`;
      case "Store":
        return `${expr(node.object)}.${fieldIdentifier(node.field)} = ${expr(node.value)};`;
      case "Force": {
        const name = localIdentifier(node.name);
        return `if (${name}.isThunk === true) ${name} = ${runtime("valueOfThunk")}(${name});`;
      }
      case "Clear":
        return `${node.names.map(localIdentifier).join(" = null, ")} = null;`;
      case "ClearRegisters":
        return `${runtime("ignore")}(${Array(node.count).fill(0).join(", ")});`;
      case "Return":
        return `return ${expr(node.value)};`;
      case "If":
        return `if (${expr(node.test)}) ${braced(node.body)}`;
      case "Switch": {
        const cases = node.cases.map(
          ({ constant, body }) => `${indent}  case ${expr(constant)}: ${braced(body, `${indent}  `)}\n`,
        );
        return `switch (${expr(node.value)}) {\n${cases.join("")}${indent}}`;
      }
      case "Labelled":
        return `${localIdentifier(node.label)}: ${braced(node.body)}`;
      case "Break":
        return `break ${localIdentifier(node.label)};`;
      case "Forever":
        return `for (;;) ${braced(node.body)}`;
      case "Continue":
        return "continue;";
    }
  }

  function block(statements: readonly Statement[], indent: string): string {
    let text = "";
    for (const each of statements) text += `${indent}${statement(each, indent)}\n`;
    return text;
  }

  function definition(): string {
    const name = globalIdentifier(decl.name);
    if (decl.tag === "Export") return `export { ${name} as ${stringLiteral(decl.entity)} };`;
    if (decl.tag === "Constant") return `const ${name} = ${expr(decl.value)};`;
    const body = block(decl.body, "  ");
    return `function ${name}(${decl.params.map(localIdentifier).join(", ")}) {\n${needsScratch ? "  let n;\n" : ""}${body}}`;
  }

  const text = definition();
  const fill = decl.tag === "Constant" ? block(decl.fill, "") : "";
  return { text, fill, globals: [...globals], runtime: [...runtimeNames] };
}
