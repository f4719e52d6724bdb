/** The one description is that of ir/shared/type-syntax.ts. Deriving clauses become declarations of their own. */

import type { Node, Program } from "../../ir/kit/node.ts";
import { Associated } from "../../ir/rename/associated.ts";
import { Described } from "../../ir/rename/described.ts";
import { isOn } from "../../ir/shared/extensions.ts";
import { isOperator } from "../../ir/shared/notation/common.ts";
import type { Constructor, DataType } from "../../ir/shared/type-syntax.ts";
import { freeTypeVariables, splitTypeApp } from "../../ir/shared/types.ts";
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
    Data: (data, _, __, context) => {
      const { name, form, parameters } = data;
      const constructors = data.variants.map((variant, index) =>
        spannedLike(Described, variant, describe(variant, index, data, context)),
      );
      const declared: DataType = { tag: "DataType", name, form, parameters, constructors };

      return [
        declared,
        ...data.deriving.map((wanted) => ({ tag: "DerivingClause", name, wanted, span: wanted.span }) as const),
      ];
    },
  },
});

function describe(variant: Variant, index: number, data: Data, context: PassContext): Constructor {
  const { name, fields } = variant;
  const universals = data.parameters.map((binder) => binder.name);
  const result = variant.result && splitTypeApp(variant.result);

  const form = result
    ? fromGadtSyntax(variant, data.name, universals, result.args)
    : fromOrdinarySyntax(variant, data.name, data.parameters);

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
    strictByDefault: isOn(context.program, "StrictData") && data.form === "data",
  };
}
