/** The types of the variables go down as the environment, and the type of each expression comes back up beside it. */
import { baseName, type Context, defineTopDownPass, type Node, type Program, result } from "lamina-nanopass";
import { Typed, Unique } from "../../languages/check.ts";

type Type = "int" | "bool";
type Expr = Node<Typed, "Expr">;
type Reporter = Pick<Context, "error">;

/** A call of a function that has no result has no type. */
interface Inferred {
  readonly node: Expr;
  readonly type: Type | undefined;
}

interface Scope {
  /** Names are unique, so one table serves a whole function. */
  readonly variables: Map<string, Type>;
  readonly fn?: Node<Unique, "Function">;
}

const PHRASES = { int: "an int", bool: "a bool" };

function expect({ node, type }: Inferred, wanted: Type, who: string, { error }: Reporter): Expr {
  if (type !== wanted)
    error(
      node,
      "type",
      `${who} needs ${PHRASES[wanted]}, but this ${type ? `is ${PHRASES[type]}` : "gives no value"}.`,
    );
  return node;
}

/** For a place that takes either type. */
function typeOf({ node, type }: Inferred, who: string, { error }: Reporter): Type {
  if (!type) error(node, "type", `${who} needs a value, but this gives none.`);
  return type ?? "int";
}

/** Both operands must have the type `wanted`. */
function operands(left: Inferred, right: Inferred, wanted: Type, who: string, context: Reporter) {
  return { left: expect(left, wanted, who, context), right: expect(right, wanted, who, context) };
}

const functionsOf = ({ program }: Context<Program<Unique>>) => new Map(program.functions.map((fn) => [fn.name, fn]));

export const checkTypes = defineTopDownPass({
  name: "check-types",
  from: Unique,
  to: Typed,
  summary: "Checks the type of every expression, and writes it on each let and print.",
  rule: "let x = 1 < 2;  ⇒  let x: bool = 1 < 2;",
  sorts: { Expr: result<Inferred>() },
  environment: (): Scope => ({ variables: new Map() }),
  cases: {
    Function: (fn, _, walk) =>
      walk.children(fn, { fn, variables: new Map(fn.params.map(({ name, type }) => [name, type])) }),

    Let: (node, scope, walk, context) => {
      const [value, who] = [walk(node.value, scope), baseName(node.name)];
      const type = node.type ?? typeOf(value, who, context);
      scope.variables.set(node.name, type);
      return { ...node, type, value: node.type ? expect(value, type, who, context) : value.node };
    },
    Assign: (node, scope, walk, context) => {
      const type = scope.variables.get(node.name) ?? "int";
      return { ...node, value: expect(walk(node.value, scope), type, baseName(node.name), context) };
    },
    If: (node, scope, walk, context) => {
      const test = expect(walk(node.test, scope), "bool", "`if`", context);
      return { ...node, test, yes: walk.all(node.yes, scope), no: walk.all(node.no, scope) };
    },
    While: (node, scope, walk, context) => {
      const test = expect(walk(node.test, scope), "bool", "`while`", context);
      return { ...node, test, body: walk.all(node.body, scope) };
    },
    For: (node, scope, walk, context) => {
      const { left: from, right: to } = operands(walk(node.from, scope), walk(node.to, scope), "int", "`..`", context);
      scope.variables.set(node.name, "int");
      return { ...node, from, to, body: walk.all(node.body, scope) };
    },
    Return: (node, scope, walk, context) => {
      const [value, wanted, name] = [node.value && walk(node.value, scope), scope.fn?.result, scope.fn?.name];
      if (value && wanted) return { ...node, value: expect(value, wanted, `The result of ${name}`, context) };
      if (value) context.error(value.node, "type", `${name} has no result, so it cannot return this.`);
      if (wanted) context.error(node, "type", `${name} must return ${PHRASES[wanted]}.`);
      return { tag: "Return" };
    },
    Print: (node, scope, walk, context) => {
      const value = walk(node.value, scope);
      return { ...node, value: value.node, type: typeOf(value, "`print`", context) };
    },
    Do: (node, scope, walk) => ({ ...node, value: walk(node.value, scope).node }),

    Integer: (node) => ({ node, type: "int" }),
    Boolean: (node) => ({ node, type: "bool" }),
    Read: (node) => ({ node, type: "int" }),
    Variable: (node, { variables }) => ({ node, type: variables.get(node.name) }),
    Negate: (node, scope, walk, context) => ({
      node: { ...node, operand: expect(walk(node.operand, scope), "int", "`-`", context) },
      type: "int",
    }),
    Not: (node, scope, walk, context) => ({
      node: { ...node, operand: expect(walk(node.operand, scope), "bool", "`!`", context) },
      type: "bool",
    }),
    Arithmetic: (node, scope, walk, context) => {
      const { left, right } = walk.children(node, scope);
      return { node: { ...node, ...operands(left, right, "int", `\`${node.operator}\``, context) }, type: "int" };
    },
    Compare: (node, scope, walk, context) => {
      const { left, right } = walk.children(node, scope);
      const wanted = node.operator === "==" || node.operator === "!=" ? (left.type ?? "int") : "int";
      return { node: { ...node, ...operands(left, right, wanted, `\`${node.operator}\``, context) }, type: "bool" };
    },
    And: (node, scope, walk, context) => {
      const { left, right } = walk.children(node, scope);
      return { node: { ...node, ...operands(left, right, "bool", "`&&`", context) }, type: "bool" };
    },
    Or: (node, scope, walk, context) => {
      const { left, right } = walk.children(node, scope);
      return { node: { ...node, ...operands(left, right, "bool", "`||`", context) }, type: "bool" };
    },
    Conditional: (node, scope, walk, context) => {
      const parts = walk.children(node, scope);
      const test = expect(parts.test, "bool", "`?`", context);
      const type = typeOf(parts.yes, "`?`", context);
      const no = expect(parts.no, type, "To match the other branch, `:`", context);
      return { node: { ...node, test, yes: parts.yes.node, no }, type };
    },
    Call: (node, scope, walk, context) => {
      const { params = [], result: type } = context.derive(functionsOf).get(node.callee) ?? {};
      const counted = `${params.length} argument${params.length === 1 ? "" : "s"}`;
      if (params.length !== node.args.length)
        context.error(node, "arity", `${node.callee} takes ${counted}, but is given ${node.args.length}.`);
      const args = walk.all(node.args, scope).map((arg, i) => {
        const param = params[i];
        return param
          ? expect(arg, param.type, `The parameter ${baseName(param.name)} of ${node.callee}`, context)
          : arg.node;
      });
      return { node: { ...node, args }, type };
    },
  },
});
