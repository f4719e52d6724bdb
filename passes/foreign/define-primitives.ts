/**
 * The library names the runtime's functions with `foreign import prim`. Nothing is marshalled: an argument of
 * unlifted type is evaluated, as is one that the primitive needs as a value. Any other may be handed over as a thunk.
 *
 * A type that ends in `World# -> (# a #)` is an effect. The world only delays the call, and is not passed on.
 */

import { NoCon } from "../../ir/constructors/no-con.ts";
import { abstracted, evaluated, variables } from "../../ir/constructors/support/build.ts";
import { WithPrims } from "../../ir/foreign/with-prims.ts";
import type { Node } from "../../ir/kit/node.ts";
import { variable } from "../../ir/shared/core/build.ts";
import { PRIMITIVES } from "../../ir/shared/core/primitive-operands.ts";
import { Prim } from "../../ir/shared/known-names.ts";
import { isUnlifted, plainType } from "../../ir/shared/newtypes.ts";
import { splitFunctionType, splitTypeApp } from "../../ir/shared/types.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { Imports } from "../shared/services.ts";

type Expr = Node<WithPrims, "Expr">;

export const definePrimitives = definePass({
  name: "define-primitives",
  from: NoCon,
  to: WithPrims,
  summary: "Turns each of the library's primitive imports into a function that calls the runtime.",
  rule: 'foreign import prim "intNegate" neg :: Int# -> Int#  ⇒  neg = \\x -> let !v = x in intNegate# v',
  cases: {
    ForeignImport: (decl, context) => {
      if (decl.convention !== "prim") return decl;
      const module = context.program.name;
      if (!module.startsWith("Lamina.") && !context.use(Imports).libraryModules.includes(module)) {
        context.error(decl, "unsupported", "Only the library may use GHCForeignImportPrim. Use ccall or javascript.");
      } else if (!/^[A-Za-z_]\w*$/.test(decl.entity)) {
        context.error(decl, "malformed-foreign-entity", "A primitive import needs the name of a runtime function.");
      }
      const declarations = declarationsOf(context);
      const { parameters } = splitFunctionType(plainType(declarations, decl.type));
      const last = parameters.at(-1);
      const effect = last !== undefined && splitTypeApp(last).name === Prim.World;
      const passed = (effect ? parameters.slice(0, -1) : parameters).map((type, i) => {
        const param = context.fresh("x");
        return {
          param,
          value:
            isUnlifted(declarations, type) || PRIMITIVES.get(decl.entity)?.evaluated[i]
              ? context.fresh("value")
              : param,
        };
      });
      const body = passed.reduceRight<Expr>(
        (inner, { param, value }) => (value === param ? inner : evaluated<Expr>(value, variable(param), inner)),
        { tag: "Prim", name: decl.entity, args: variables(passed.map(({ value }) => value)), effect },
      );
      const rhs = abstracted([...passed.map(({ param }) => param), ...(effect ? ["world"] : [])], body, effect);
      return { tag: "Define", binding: { tag: "Bind", name: decl.name, inline: "compulsory", rhs } };
    },
  },
});
