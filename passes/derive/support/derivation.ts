/** What all the deriving passes share: picking out their own requests, and wrapping their methods in an instance. */

import type { Requested } from "../../../ir/derive/requested.ts";
import type { Node, Program } from "../../../ir/kit/node.ts";
import { required } from "../../../ir/kit/required.ts";
import { functionOf } from "../../../ir/parse/support/build.ts";
import { quoteName } from "../../../ir/shared/show-type.ts";
import { spelling } from "../../../ir/shared/spelling.ts";
import type { Constructor, DataType, Type } from "../../../ir/shared/type-syntax.ts";
import { splitTypeApp, substituteType, typeCon } from "../../../ir/shared/types.ts";
import type { Context } from "../../kit/context.ts";
import { declarationsOf } from "../../shared/declarations.ts";
import { boxOf } from "./constructors.ts";

export type Request = Node<Requested, "Derive">;
export type Expr = Node<Requested, "Expr">;
export type Pattern = Node<Requested, "Pattern">;
export type Clause = Node<Requested, "Clause">;
export type Method = Node<Requested, "Binding">;
export type DeriveContext = Context<Program<Requested>>;

export interface Derivation {
  readonly request: Request;
  readonly className: string;
  readonly data: DataType;
  readonly constructors: readonly Constructor[];
  /** What the instance's head gives the type's first parameters. A class such as Functor leaves some out. */
  readonly args: readonly Type[];
  readonly context: DeriveContext;
}

export function classOf({ head }: Request): string {
  return required(splitTypeApp(head).name, "a class to derive");
}

/** Undefined unless the instance is for a data type or newtype. */
export function derivationOf(request: Request, context: DeriveContext): Derivation | undefined {
  const declarations = declarationsOf(context);
  const subject = splitTypeApp(request.head).args.at(-1);
  const { name = "", args = [] } = subject ? splitTypeApp(declarations.expandSynonyms(subject)) : {};
  const data = declarations.dataType(name);
  return data && { request, className: classOf(request), data, constructors: data.constructors, args, context };
}

/** `reason` completes "because". */
export function cannotDerive(className: string, typeName: string, reason: string): string {
  return `${quoteName(className)} cannot be derived for ${quoteName(typeName)}, because ${reason}.`;
}

export function refuse({ request, className, data, context }: Derivation, reason: string): [] {
  context.error(request, "cannot-derive", cannotDerive(className, data.name, reason));
  return [];
}

/** A type from the data declaration, in terms of the instance's head. */
export function instantiate({ data, args }: Derivation, type: Type): Type {
  return substituteType(
    type,
    new Map(args.map((arg, i) => [required(data.parameters[i], "a parameter for each argument").name, arg])),
  );
}

/** `needed` matters only for a deriving clause: a standalone declaration has the context that was written. */
export function instanceOf(
  derivation: Derivation,
  methods: readonly Method[],
  needed: readonly Type[],
): Node<Requested, "Instance"> {
  const { request, constructors } = derivation;
  const constraints = [...constructors.flatMap((each) => each.datatypeContext), ...needed];
  const distinct = new Map(constraints.map((type) => [spelling(type), type]));
  const context = request.origin === "deriving-clause" ? [...distinct.values()] : request.context;
  return { ...request, tag: "Instance", context, methods };
}

/** The types that must themselves be in the class. */
type Needs = (derivation: Derivation) => readonly Type[];

const liftedFields: Needs = ({ constructors }) =>
  constructors.flatMap(({ fields }) => fields.flatMap(({ type }) => (boxOf(type) ? [] : type)));

/** The case for Derive in the pass of one class. Other classes' requests go on to their own passes. */
export function deriving(
  className: string,
  methodsOf: (derivation: Derivation) => readonly Method[],
  needs: Needs = liftedFields,
): (request: Request, context: DeriveContext) => Node<Requested, "Decl"> {
  return (request, context) => {
    const derivation = classOf(request) === className && derivationOf(request, context);
    if (!derivation) return request;
    return instanceOf(
      derivation,
      methodsOf(derivation),
      needs(derivation).map((type) => typeCon(className, type)),
    );
  };
}

export function method(name: string, clauses: readonly Clause[]): Method {
  return { tag: "Bind", name, rhs: functionOf("generated", clauses) };
}
