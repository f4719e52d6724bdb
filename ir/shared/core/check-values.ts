/** What must be evaluated is: a primitive's operands, a constructor's strict fields, and a worker's unlifted arguments. */
import type { Checking, Language, Reject } from "../../kit/language.ts";
import type { AnyNode } from "../../kit/node.ts";
import type { Declarations } from "../declarations.ts";
import { PRIMITIVES } from "./primitive-operands.ts";
import { type CheckedModule, Surroundings } from "./surroundings.ts";
import { isBuiltAsValue, isForm, Values } from "./values.ts";

export interface Parameters {
  readonly params: readonly string[];
  readonly unlifted?: readonly string[] | undefined;
}

export function checkOperands(node: AnyNode, values: Values, declarations: Declarations, reject: Reject): void {
  if (isForm(node, "Prim")) {
    const evaluated = PRIMITIVES.get(node.name)?.evaluated;
    for (const [i, arg] of node.args.entries())
      if (evaluated?.[i] && !values.isValue(arg)) reject(arg, `an evaluated operand for ${node.name}`);
  } else if (isForm(node, "Build")) {
    const layout = declarations.findConstructor(node.name)?.layout;
    for (const [i, arg] of node.args.entries())
      if (layout?.[i] === "evaluated" && !values.isValue(arg))
        reject(arg, `an evaluated value for a strict field of ${node.name}`);
  }
}

/** Where `call` is only a mention, it has no arguments: a function with unlifted parameters may not be passed around. */
export function checkUnlifted(
  call: AnyNode,
  args: readonly AnyNode[],
  callee: Parameters | undefined,
  values: Values,
  reject: Reject,
): void {
  for (const param of callee?.unlifted ?? []) {
    const position = callee?.params.indexOf(param) ?? -1;
    const arg = args[position];
    if (position >= 0 && !(arg && values.isValue(arg)))
      reject(arg ?? call, `an evaluated argument for the unlifted parameter ${param}`);
  }
}

function isStatic(rhs: AnyNode): boolean {
  const isAtom = (arg: AnyNode): boolean =>
    arg.tag === "Var" || (isForm(arg, "Build") ? arg.args.length === 0 : arg.tag === "Lit" && isBuiltAsValue(arg));
  return isForm(rhs, "Build") ? rhs.args.every(isAtom) : isBuiltAsValue(rhs);
}

export function checkValues(language: Language, module: CheckedModule, reject: Reject, checking: Checking): void {
  if (!checking.strict) return;
  const around = new Surroundings(module, checking);
  const globals = new Map(
    module.decls.filter((decl) => isForm(decl, "Define")).map(({ binding }) => [binding.name, binding.rhs]),
  );
  const isGlobalValue = (name: string): boolean => {
    const rhs = globals.get(name);
    return rhs ? isStatic(rhs) : around.isImported(name) && around.imported(name)?.isValue !== false;
  };

  for (const decl of module.decls) {
    const values = new Values(language, around.declarations, isGlobalValue);
    const locals = new Map<string, AnyNode>();
    /** The functions that are called or named where they stand. Any other has escaped to unknown callers. */
    const accounted = new Set<AnyNode>();
    const parametersOf = (fn: AnyNode): Parameters | undefined => {
      if (!isForm(fn, "Var")) return isForm(fn, "Lambda") ? fn : undefined;
      const rhs = locals.get(fn.name) ?? globals.get(fn.name);
      return rhs ? (isForm(rhs, "Lambda") ? rhs : undefined) : around.imported(fn.name);
    };
    const name = (local: string, rhs: AnyNode): void => {
      locals.set(local, rhs);
      if (rhs.tag === "Lambda") accounted.add(rhs);
    };
    values.learnFrom(decl, (node) => {
      checkOperands(node, values, around.declarations, reject);
      if (isForm(node, "Bind")) name(node.name, node.rhs);
      else if (isForm(node, "LetRec")) for (const binding of node.bindings) name(binding.name, binding.rhs);
      else if (isForm(node, "Case")) name(node.binder, node.scrutinee);
      else if (isForm(node, "App")) {
        accounted.add(node.fn);
        checkUnlifted(node, node.args, parametersOf(node.fn), values, reject);
      } else if (!accounted.delete(node)) checkUnlifted(node, [], parametersOf(node), values, reject);
    });
  }
}
