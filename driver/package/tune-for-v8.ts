/** Changes to the compiler's bundle that keep its meaning and make V8 run it faster. */
import { parse } from "acorn";

/** Plain ASCII loads several times faster than UTF-8. */
function asAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function leadingSpreads(syntax: unknown, starts: number[]): number[] {
  if (typeof syntax !== "object" || syntax === null) return starts;
  const isLiteral = "type" in syntax && syntax.type === "ObjectExpression" && "properties" in syntax;
  const [first] = isLiteral && Array.isArray(syntax.properties) ? syntax.properties : [];
  if (first?.type === "SpreadElement") starts.push(first.start);
  for (const part of Object.values(syntax)) leadingSpreads(part, starts);
  return starts;
}

/**
 * Node 20 compiles an object literal that starts with a spread as a clone, and `{ ...node, extra }` then gets a new
 * hidden class every time: ten times slower to build, and slow to read ever after. Spreading null first avoids that.
 */
function withoutClones(code: string): string {
  const starts = leadingSpreads(parse(code, { ecmaVersion: "latest" }), []).sort((a, b) => a - b);
  return [0, ...starts].map((start, i) => code.slice(start, starts[i])).join("...null,");
}

export function tuneForV8(code: string): string {
  return asAscii(withoutClones(code));
}
