/** Closures, calls and loops agree with the procedures that they name. */
import type { Checking, Language, Reject } from "../../kit/language.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import { forEachChild } from "../../kit/traverse.ts";
import { checkOperands, checkUnlifted, type Parameters } from "../../shared/core/check-values.ts";
import { type CheckedModule, Surroundings } from "../../shared/core/surroundings.ts";
import { Values } from "../../shared/core/values.ts";
import type { Bounced } from "../bounced.ts";
import { procedureName, repeatedBy } from "./procedures.ts";

type Code = Node<Bounced>;
type Procedure = Node<Bounced, "Procedure">;
type HeapObject = Node<Bounced, "Object">;

/** Closed and Looped have only forms that Bounced has too. */
function is<Tag extends Code["tag"]>(node: AnyNode, ...tags: Tag[]): node is Extract<Code, { tag: Tag }> {
  return tags.some((tag) => tag === node.tag);
}

function isAtom(expr: Node<Bounced, "Expr">): boolean {
  return (
    expr.tag === "Var" ||
    (expr.tag === "Lit" && expr.kind !== "string") ||
    (expr.tag === "Build" && expr.args.length === 0)
  );
}

const isEvaluated = (object: HeapObject): boolean => object.tag === "Value" || object.arity > 0;

export function checkProcedures(language: Language, module: CheckedModule, reject: Reject, checking: Checking): void {
  const around = new Surroundings(module, checking);
  const procedures = new Map(module.decls.filter((decl) => is(decl, "Procedure")).map((decl) => [decl.name, decl]));
  const statics = new Map(module.decls.filter((decl) => is(decl, "Static")).map(({ object }) => [object.name, object]));
  const checked = new Set<string>();

  function isGlobalValue(name: string): boolean {
    const object = statics.get(name);
    return object ? isEvaluated(object) : around.imported(name)?.isValue !== false;
  }

  function checkClosure(
    closure: Node<Bounced, "Closure">,
    outer: Values,
    objects: ReadonlyMap<string, HeapObject>,
  ): void {
    const procedure = procedures.get(closure.code);
    if (!procedure) {
      reject(closure, `a procedure of this module, not ${closure.code}`);
      return;
    }
    const { name, params, captured, unlifted } = procedure;
    if (closure.arity !== params.length)
      reject(closure, `the arity of ${name}, which is ${params.length}, not ${closure.arity}`);
    // The procedure may have its own names for them, but one that both sides use is one variable.
    const isMisplaced = (variable: string, i: number): boolean =>
      variable !== captured[i] && captured.includes(variable);
    if (closure.captured.length !== captured.length || closure.captured.some(isMisplaced))
      reject(closure, `what ${name} captures, {${captured.join(", ")}}, not {${closure.captured.join(", ")}}`);
    const given = captured.filter((_, i) => closure.captured[i] !== undefined && outer.has(closure.captured[i]));
    const lazy = captured.find((variable) => unlifted.includes(variable) && !given.includes(variable));
    if (checking.strict && lazy) reject(closure, `an evaluated value for ${lazy}, which ${name} takes as unlifted`);
    const key = `${name} ${given}`;
    if (checked.has(key)) return;
    checked.add(key);
    const known = closure.captured.flatMap((variable, i) => {
      const [inner, object] = [captured[i], objects.get(variable)];
      return inner !== undefined && object ? [[inner, object] as const] : [];
    });
    checkProcedure(procedure, given, new Map(procedure.self ? [...known, [procedure.self, closure]] : known));
  }

  function checkObject(object: HeapObject, values: Values, objects: ReadonlyMap<string, HeapObject>): void {
    if (object.tag === "Closure") checkClosure(object, values, objects);
    else if (object.value.tag !== "Build" && !(object.value.tag === "Lit" && isAtom(object.value)))
      reject(object.value, "a constructor or a number");
  }

  /** The function's code, if it is known which closure it is. */
  function calleeOf(fn: string, objects: ReadonlyMap<string, HeapObject>): (Parameters & { name: string }) | undefined {
    const object = objects.get(fn) ?? statics.get(fn);
    const imported = around.imported(fn);
    return object?.tag === "Closure"
      ? procedures.get(object.code)
      : imported && { ...imported, name: procedureName(fn) };
  }

  function checkCall(call: Node<Bounced, "Call">, values: Values, objects: ReadonlyMap<string, HeapObject>): void {
    const callee = calleeOf(call.fn, objects) ?? procedures.get(call.code);
    if (callee && callee.name !== call.code) reject(call, `the code of ${call.fn}, which is ${callee.name}`);
    if (callee?.params.length === 0) reject(call, `a call of a function, not of the thunk ${call.fn}`);
    if (callee && callee.params.length !== call.args.length)
      reject(call, `${callee.params.length} arguments for ${call.fn}, not ${call.args.length}`);
    if (!checking.strict) return;
    if (!values.has(call.fn)) reject(call, `an evaluated function, which ${call.fn} may not be`);
    checkUnlifted(call, call.args, callee, values, reject);
  }

  function checkProcedure(procedure: Procedure, given: readonly string[], objects: Map<string, HeapObject>): void {
    const values = new Values(language, around.declarations, isGlobalValue);
    for (const name of [...given, ...procedure.unlifted, ...(procedure.self ? [procedure.self] : [])])
      values.locals.add(name);
    values.learnFrom(procedure.body, (node) => {
      if (checking.strict) checkOperands(node, values, around.declarations, reject);
      if (is(node, "Build", "Prim", "Foreign", "Jump", "Call", "Apply", "Bounce", "Repeat"))
        for (const arg of [...(is(node, "Apply", "Bounce") ? [node.fn] : []), ...node.args])
          if (!isAtom(arg)) reject(arg, "a variable or a constant");
      if (is(node, "Allocate")) {
        for (const object of node.objects) objects.set(object.name, object);
        for (const object of node.objects.filter(isEvaluated)) values.locals.add(object.name);
        for (const object of node.objects) checkObject(object, values, objects);
      } else if (is(node, "Call")) checkCall(node, values, objects);
      else if (is(node, "Apply", "Bounce")) {
        if (node.args.length === 0) reject(node, "at least one argument");
        if (checking.strict && node.fn.tag === "Var")
          checkUnlifted(node, node.args, calleeOf(node.fn.name, objects), values, reject);
      } else if (is(node, "Repeat")) {
        const params = repeatedBy(procedure);
        if (params.length !== node.args.length)
          reject(node, `${params.length} values to repeat ${procedure.name} with, not ${node.args.length}`);
        if (checking.strict)
          checkUnlifted(node, node.args, { params, unlifted: [...procedure.unlifted, ...given] }, values, reject);
      }
    });
    checkRepeats(procedure.body, true);
  }

  function checkRepeats(node: AnyNode, isTail: boolean): void {
    if (node.tag === "Repeat" && !isTail) reject(node, "a Repeat only in a tail position");
    forEachChild(language, node, (child: AnyNode) =>
      checkRepeats(child, isTail && !(is(node, "Case") && child === node.scrutinee)),
    );
  }

  const top = new Values(language, around.declarations, isGlobalValue);
  for (const object of statics.values()) {
    checkObject(object, top, new Map());
    if (checking.strict && object.tag === "Value") checkOperands(object.value, top, around.declarations, reject);
  }
}
