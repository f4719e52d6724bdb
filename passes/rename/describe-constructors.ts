/** The one description is that of ir/haskell/type-syntax.ts. Deriving clauses become declarations of their own. */
import { Associated } from "../../ir/13-associated.ts";
import { Described } from "../../ir/14-described.ts";
import { isOn, needsExtension } from "../../ir/haskell/extensions.ts";
import { displayName } from "../../ir/haskell/names.ts";
import type { Constructor, DataType, TypeBinder } from "../../ir/haskell/type-syntax.ts";
import { freeTypeVariables, splitFunctionType, splitTypeApp } from "../../ir/haskell/types.ts";
import type { Node, Program } from "../../ir/kit/node.ts";
import { Prim } from "../../ir/known-names.ts";
import { isOperator } from "../../ir/notation/common.ts";
import { isOrdinary } from "../../ir/rename/ordinary.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { spannedLike } from "../kit/rewrite.ts";
import { declaredFixity } from "../shared/fixities.ts";
import { fromGadtSyntax, fromOrdinarySyntax } from "./support/constructor-forms.ts";

type Data = Node<Associated, "Data">;
type Variant = Node<Associated, "Variant">;
type PassContext = Context<Program<Associated>>;

export const describeConstructors = defineTopDownPass({
  name: "describe-constructors",
  from: Associated,
  to: Described,
  summary: "Gives each constructor its tag, its universal and existential variables, its equalities and its type.",
  rule: "data T a where K :: b -> T [b]   ⇒   data T a = forall b. a ~ [b] => K b",
  environment: () => undefined,
  cases: {
    Data: (written, _, __, context) => {
      const data = { ...written, parameters: [...written.parameters, ...unnamedParameters(written, context)] };
      const { name, form, parameters } = data;
      const constructors = data.variants.map((variant, index) =>
        spannedLike(Described, variant, describe(withAllFields(variant), index, data, context)),
      );
      const declared: DataType = { tag: "DataType", name, form, parameters, constructors };
      if (form === "newtype") checkNewtype(declared, context);
      return [
        declared,
        ...data.deriving.map((wanted) => ({ tag: "DerivingClause", name, wanted, span: wanted.span }) as const),
      ];
    },
  },
});

/** `data T :: Type -> Type` has a parameter, though it gives it no name. */
function unnamedParameters({ kind }: Data, context: PassContext): TypeBinder[] {
  if (!kind) return [];
  const { parameters, result } = splitFunctionType(kind);
  if (splitTypeApp(result).name !== Prim.Type)
    context.error(result, "kind-mismatch", "The kind of a data type must end in `Type`.");
  return parameters.map((own) => ({ tag: "TypeBinder", name: context.fresh("t"), kind: own }));
}

/** In `K :: a -> (b -> T)` the parser takes all that is in parentheses for the result, though `b` is a field. */
function withAllFields(variant: Variant): Variant {
  if (!variant.result || variant.fields.some(({ label }) => label !== undefined)) return variant;
  const { parameters, result } = splitFunctionType(variant.result);
  const more = parameters.map((type) => ({ tag: "Field", type, span: type.span }) as const);
  return { ...variant, fields: [...variant.fields, ...more], result };
}

function describe(variant: Variant, index: number, data: Data, context: PassContext): Constructor {
  const { name, fields } = variant;
  const universals = data.parameters.map((binder) => binder.name);
  const result = variant.result && splitTypeApp(variant.result);
  if (result && (result.name !== data.name || result.args.length !== universals.length)) {
    const wanted = `\`${displayName(data.name)}\`, applied to ${universals.length} argument${universals.length === 1 ? "" : "s"}`;
    context.error(
      variant.result,
      "wrong-result-type",
      `The signature of \`${displayName(name)}\` must end in its own type: ${wanted}.`,
    );
  }
  const form = result
    ? fromGadtSyntax(variant, data.name, universals, result.args)
    : fromOrdinarySyntax(variant, data.name, data.parameters);
  const { program } = context;
  if (!isOrdinary(form) && !isOn(program, "ExistentialQuantification") && !isOn(program, "GADTs")) {
    const what = "A constructor with type variables, a context or a result type of its own";
    context.error(variant, "missing-extension", needsExtension(what, result ? "GADTs" : "ExistentialQuantification"));
  }
  const used = new Set(data.context.length === 0 ? [] : form.fields.flatMap(({ type }) => freeTypeVariables(type)));
  // GADT syntax has no infix form, so there a fixity declaration stands for one.
  const looksInfix =
    isOperator(name) && fields.length === 2 && !fields[0]?.label && declaredFixity(name, context) !== undefined;
  return {
    tag: "Constructor",
    name,
    typeName: data.name,
    index,
    universals,
    ...form,
    datatypeContext: data.context.filter((constraint) =>
      freeTypeVariables(constraint).some((variable) => used.has(variable)),
    ),
    infix: result ? looksInfix : variant.infix,
    strictByDefault: isOn(program, "StrictData") && data.form === "data",
  };
}

function checkNewtype(declared: DataType, context: PassContext): void {
  const [only, other] = declared.constructors;
  const refuse = (rule: string): void =>
    context.error(other ?? only, "invalid-newtype", `${rule} Use \`data\` instead.`);
  if (!only || other || only.fields.length !== 1)
    refuse("A newtype has exactly one constructor, with exactly one field.");
  else if (only.fields[0]?.bang) refuse("The field of a newtype cannot be marked strict or lazy.");
  else if (!isOrdinary(only))
    refuse("A newtype's constructor cannot have type variables, a context or a result type of its own.");
}
