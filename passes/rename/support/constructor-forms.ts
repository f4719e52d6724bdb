/** From either syntax for a constructor to `forall universals existentials. (equalities, context) => fields -> T universals`. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Associated } from "../../../ir/rename/associated.ts";
import type { Constructor, Type, TypeBinder } from "../../../ir/shared/type-syntax.ts";
import { functionType, substituteType, typeCon, typeVar } from "../../../ir/shared/types.ts";

type Variant = Node<Associated, "Variant">;
export type Quantified = Pick<Constructor, "existentials" | "equalities" | "context" | "fields" | "signature">;

function signatureOf(
  variables: readonly TypeBinder[],
  { context, fields }: Pick<Variant, "context" | "fields">,
  result: Type,
): Type {
  const body = functionType(
    fields.map(({ type }) => type),
    result,
  );
  return variables.length === 0 && context.length === 0 ? body : { tag: "Forall", variables, context, body };
}

/** `forall b. C b => K a b`: the variables that it binds itself are the existential ones. */
export function fromOrdinarySyntax(variant: Variant, typeName: string, parameters: readonly TypeBinder[]): Quantified {
  const { variables, context, fields } = variant;
  const result = typeCon(typeName, ...parameters.map(({ name }) => typeVar(name)));
  return {
    existentials: variables,
    equalities: [],
    context,
    fields,
    signature: signatureOf([...parameters, ...variables], variant, result),
  };
}

/**
 * `K :: b -> T b Int b`. Where an argument of the result is a variable, seen for the first time, it is just another
 * name for that universal. Any other argument is an equality, and the variables that are left are existential.
 */
export function fromGadtSyntax(
  variant: Variant,
  typeName: string,
  universals: readonly string[],
  args: readonly Type[],
): Quantified {
  const aliases = new Map<string, string>();
  const refined = universals.flatMap((variable, i) => {
    const type = args[i] ?? typeVar(variable);
    if (type.tag !== "TypeVar" || aliases.has(type.name)) return { variable, type };
    aliases.set(type.name, variable);
    return [];
  });
  const replacements = new Map([...aliases].map(([own, universal]) => [own, typeVar(universal)]));
  const respell = (type: Type): Type => ({ ...substituteType(type, replacements), span: type.span });
  const context = variant.context.map(respell);
  const fields = variant.fields.map((field) => ({ ...field, type: respell(field.type) }));
  const variables = variant.variables.map((binder) => ({ ...binder, name: aliases.get(binder.name) ?? binder.name }));
  return {
    existentials: variant.variables.filter(({ name }) => !aliases.has(name)),
    equalities: refined.map(({ variable, type }) => ({ variable, type: respell(type) })),
    context,
    fields,
    signature: signatureOf(variables, { context, fields }, typeCon(typeName, ...args.map(respell))),
  };
}
