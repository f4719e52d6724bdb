/** The JavaScript in a foreign import. It is pasted into the output, so it must be exactly one expression. */
import { type Expression, parse, parseExpressionAt, type Token, tokTypes } from "acorn";

/** What Node 20 understands. */
const ecmaVersion = 2024;

export interface Script {
  readonly expression: Expression;
  /** Without the comments and spaces around it. */
  readonly text: string;
  /** The highest `n` of the arguments `$n` that it mentions, or 0. */
  readonly lastArgument: number;
}

/** The script, or else what is wrong with it. */
export function parseScript(code: string): Script | string {
  const tokens: Token[] = [];
  try {
    const expression = parseExpressionAt(code, 0, {
      ecmaVersion,
      sourceType: "module",
      preserveParens: true,
      onToken: tokens,
    });
    if (!isBlank(code.slice(expression.end)))
      return `there is more after the expression: ${code.slice(expression.end).trim()}`;
    const numbers = tokens.map((token, i) => {
      const isProperty = tokens[i - 1]?.type === tokTypes.dot || tokens[i - 1]?.type === tokTypes.questionDot;
      const number =
        token.type === tokTypes.name && !isProperty && /^\$(\d+)$/.exec(code.slice(token.start, token.end));
      return number ? Number(number[1]) : 0;
    });
    const lastArgument = numbers.reduce((a, b) => Math.max(a, b), 0);
    const text = code.slice(expression.start, expression.end);
    // It ends up inside a function, which rules out `await`, and may be run as a script, which rules out `import.meta`.
    for (const sourceType of ["module", "script"] as const) parse(`() => (${text})`, { ecmaVersion, sourceType });
    return { expression: withoutParentheses(expression), text, lastArgument };
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return thrown.message;
    throw thrown;
  }
}

/** Nothing but spaces, comments and semicolons. */
function isBlank(text: string): boolean {
  return text.replace(/\/\*[\s\S]*?\*\/|\/\/.*|[\s;]/g, "") === "";
}

function withoutParentheses(expression: Expression): Expression {
  return expression.type === "ParenthesizedExpression" ? withoutParentheses(expression.expression) : expression;
}

function isPath(expression: Expression): boolean {
  if (expression.type !== "MemberExpression") return expression.type === "Identifier";
  return !expression.computed && expression.object.type !== "Super" && isPath(expression.object);
}

/** An expression for a function of `arity` arguments that does what the script says. A method keeps its `this`. */
export function functionFor({ expression, text, lastArgument }: Script, arity: number): string {
  const params = `(${Array.from({ length: arity }, (_, i) => `$${i + 1}`).join(", ")})`;
  const [value, call] = [`(${text})`, `(${text})${params}`];
  if (lastArgument > 0) return `${params} => ${value}`;
  if (arity > 0 || expression.type.endsWith("FunctionExpression")) return `${params} => ${call}`;
  // `Math.random` is to be called, and `Math.PI` is not.
  return isPath(expression) ? `() => typeof ${value} === "function" ? ${call} : ${value}` : `() => ${value}`;
}
