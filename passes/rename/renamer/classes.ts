/** Classes and instances. Their methods are not bound here, but looked up in the class. */

import { didYouMean } from "../../../ir/kit/nearest.ts";
import type { Node } from "../../../ir/kit/node.ts";
import { required } from "../../../ir/kit/required.ts";
import type { Binder } from "../../../ir/parse/support/binders.ts";
import type { Attached } from "../../../ir/rename/attached.ts";
import type { Renamed } from "../../../ir/rename/renamed.ts";
import { memberTable } from "../../../ir/rename/support/tables.ts";
import { isOn } from "../../../ir/shared/extensions.ts";
import { displayName, moduleOf } from "../../../ir/shared/names.ts";
import { Imports } from "../../shared/services.ts";
import { whereToImport } from "../scope/look-up.ts";
import { type Cases, globalName, type Rename, type RenameContext, type Scope, scoped } from "./scope.ts";
import { bindersFor, freeVariables, renameSignature } from "./types.ts";

type Type = Node<Attached, "Type">;
type Head<Instance extends Node<Attached, "Instance"> | Node<Renamed, "Instance">> = Pick<
  Instance,
  "variables" | "context" | "head"
>;

export const classCases: Cases<"Class" | "Instance" | "StandaloneDeriving"> = {
  Class: (node, scope, walk, context) => {
    const name = globalName(node.name, context);
    const declared = methodsOf(name, scope, context);
    const variable = (written: string): string => {
      walk({ tag: "TypeVar", name: written, span: node.span }, scope);
      return written;
    };
    const head = renameHead(scope, context, () => ({
      parameters: walk.all(node.parameters, scope),
      superclasses: walk.all(node.superclasses, scope),
      dependencies: node.dependencies.map(({ from, to }) => ({ from: from.map(variable), to: to.map(variable) })),
      methods: node.methods.map((method) => ({
        name: declared(method),
        type: renameSignature(method.type, scope, walk),
      })),
    }));
    const minimal = node.minimal?.map((choice) => choice.map((method) => declared({ name: method, span: node.span })));
    return { ...node, name, ...head, defaults: walk.all(node.defaults, { ...scope, declared }), minimal };
  },
  Instance: ({ via: _, ...node }, scope, walk, context) => {
    const head = renameHead(scope, context, () => instanceHead(node, scope, walk));
    const className = classOf(node.head, scope, context);
    const declared = className ? methodsOf(className, scope, context) : ({ name }: Binder): string => name;
    return { ...node, ...head, methods: walk.all(node.methods, { ...scope, declared }) };
  },
  StandaloneDeriving: (node, scope, walk, context) => {
    classOf(node.head, scope, context);
    return { ...node, ...instanceHead(node, scope, walk) };
  },
};

/** The variables of a head are in scope in the methods only under ScopedTypeVariables. */
function renameHead<T>(scope: Scope, context: RenameContext, work: () => T): T {
  return isOn(context.program, "ScopedTypeVariables") ? work() : scoped(scope, work);
}

function instanceHead(
  { variables, context, head }: Head<Node<Attached, "Instance">>,
  scope: Scope,
  walk: Rename,
): Head<Node<Renamed, "Instance">> {
  const binders = variables.length > 0 ? variables : bindersFor(freeVariables([...context, head]), head);
  return { variables: walk.all(binders, scope), context: walk.all(context, scope), head: walk(head, scope) };
}

/** A name that is unknown or ambiguous is reported where the head is renamed. */
function classOf(head: Type, scope: Scope, context: RenameContext): string | undefined {
  if (head.tag === "TypeApp") return classOf(head.fn, scope, context);
  if (head.tag === "TypeChain" && head.rest[0]) return classOf(head.rest[0].operator, scope, context);
  const [entity, rival] = head.tag === "TypeCon" ? scope.top.meanings(head.name, "type") : [];
  if (entity?.kind === "class" || rival) return rival ? undefined : entity?.name;
  if (entity || head.tag !== "TypeCon")
    context.error(head, "not-a-class", "An instance starts with the name of a class, and this is not one.");
  return undefined;
}

function methodsOf(className: string, { top }: Scope, context: RenameContext): (method: Binder) => string {
  const methods = new Map(top.membersOf(className).map(({ word, name }) => [word, name]));
  return (method) => {
    const found = methods.get(method.name);
    if (found) return found;
    const isImportable =
      moduleOf(className) !== context.program.name &&
      context
        .use(Imports)
        .findIn(memberTable, required(moduleOf(className), `the module of ${className}`), className)
        ?.some(({ word }) => word === method.name);
    const hint = isImportable ? whereToImport(method.name, "value", context) : didYouMean(method.name, methods.keys());
    context.error(
      method,
      "not-a-method",
      `The class \`${displayName(className)}\` has no method \`${method.name}\`${isImportable ? " in scope" : ""}.${hint}`,
    );
    return method.name;
  };
}
