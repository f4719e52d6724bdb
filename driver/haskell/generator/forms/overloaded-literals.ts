/** A type whose instances record what was asked of them, so that its values show how a literal was desugared. */
import {
  app,
  applied,
  bare,
  binder,
  type Code,
  evident,
  extension,
  givenName,
  hs,
  imports,
  use,
  want,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import type { Scope } from "../scope.ts";
import { type Class, instancesFor, pinned, type Type, typeOf, writeType } from "../types.ts";
import { caseOf } from "./branches.ts";

function declareTrace({ draft }: Scope): { type: Type; fromString: Code; fromLabel: Code } {
  const name = draft.uniqueName("Trace");
  const T = use(name);
  const instance = (text: Code): ReturnType<typeof givenName> => {
    const mark = givenName("instance");
    draft.declare(mark, hs`instance ${text}`);
    return mark;
  };
  draft.declare(name, hs`newtype ${binder(name)} = ${T} [String] deriving Show`);
  const binary = (operator: string): Code => hs`${T} a ${operator} ${T} b = ${T} ("${operator}" : a ++ b)`;
  const unary = (method: string): Code => hs`${method} (${T} a) = ${T} ("${method}" : a)`;
  const num = instance(
    hs`Num ${T} where { fromInteger n = ${T} [show n]; ${binary("+")}; ${binary("-")}; ${binary("*")}; ${unary("negate")}; ${unary("abs")}; ${unary("signum")} }`,
  );
  const instances = new Map<Class, typeof name>([
    // Not symmetric, so the order of the operands shows too.
    ["Eq", instance(hs`Eq ${T} where { ${T} a == ${T} b = a <= b }`)],
    ["Num", num],
    ["Fractional", instance(hs`Fractional ${T} where { fromRational r = ${T} [show r]; ${binary("/")} }${want(num)}`)],
  ]);
  const type = typeOf({
    name: name.spelling,
    write: () => applied(T, []),
    classes: ["Show", "Forceable", ...instances.keys()],
    instances,
  });
  const fromString = instance(
    hs`IsString ${T} where { fromString s = ${T} [s] }${imports("Data.String")}${extension("OverloadedStrings")}`,
  );
  const fromLabel = instance(
    hs`KnownSymbol s => IsLabel s ${T} where { fromLabel = ${T} [symbolVal (Proxy :: Proxy s)] }${imports("Data.Proxy")}${imports("GHC.OverloadedLabels")}${imports("GHC.TypeLits (KnownSymbol, symbolVal)")}${extension("OverloadedLabels", "ScopedTypeVariables", "FlexibleInstances", "MultiParamTypeClasses", "DataKinds")}`,
  );
  return { type, fromString: want(fromString), fromLabel: want(fromLabel) };
}

const TOPICS = "Overloaded Negate match-npats lower-literals";

export const overloadedLiterals: readonly Form[] = [
  form("[Char]", 2, TOPICS, (scope) => evident(app`show ${pinned(scope.term(declareTrace(scope).type))}`)),

  form("a", 0.4, `${TOPICS} PLiteral`, (scope, result) => {
    const { type } = declareTrace(scope);
    return caseOf(scope, scope.term(type), type, result);
  }),

  form("[Char]", 1, `${TOPICS} Text`, (scope) => {
    const { type, fromString } = declareTrace(scope);
    const text = (): string => scope.dice.pick(['""', '"a"', '"ab"']);
    const scrutinee = hs`${text()} \`asTypeOf\` ${pinned(scope.term(type))}${instancesFor(type, "Eq")}`;
    return app`(\\t -> case t of { ${text()} -> "same"; _ -> show t }) (${scrutinee})${fromString}`;
  }),

  form("[Char]", 1, "Label", (scope) => {
    const { type, fromLabel } = declareTrace(scope);
    return evident(app`show ( #${scope.dice.pick(["a", "name", "x'"])} :: ${bare(writeType(type))})${fromLabel}`);
  }),
];
