/**
 * A strict field always holds an evaluated value. If that value can have only one constructor, its fields may as
 * well be stored directly, which saves an object and a pointer to follow.
 *
 * This pass only decides. The passes after it derive everything from `chosen`, here and in importing modules.
 */

import type { Program } from "../../ir/kit/node.ts";
import { Joined } from "../../ir/match/joined.ts";
import { Prim } from "../../ir/shared/known-names.ts";
import { displayName } from "../../ir/shared/names.ts";
import { isUnlifted } from "../../ir/shared/newtypes.ts";
import { constructorsOf } from "../../ir/shared/representation.ts";
import type { Constructor, Field } from "../../ir/shared/type-syntax.ts";
import { isStrictField } from "../../ir/shared/type-tables.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { Flags } from "../shared/services.ts";

type Here = Context<Program<Joined>>;

interface Choice {
  readonly chosen: "lazy" | "strict" | "unpacked";
  /** How many run-time fields it takes. */
  readonly size: number;
  readonly reason: string;
  /** No pragma or flag could have unpacked it. */
  readonly impossible?: boolean;
}

export const unboxStrictFields = definePass({
  name: "unbox-strict-fields",
  from: Joined,
  to: Joined,
  summary: "Chooses whether each field of a constructor is lazy, strict or unpacked.",
  rule: "data T = T !Int ![a] b  ⇒  data T = T {-# UNPACK #-} !Int ![a] b",
  cases: {
    Constructor: (owner, context) => {
      if (declarationsOf(context).typeOf(owner.name).form !== "data") {
        return { ...owner, fields: owner.fields.map((field) => ({ ...field, chosen: "lazy" as const })) };
      }
      const decided = owner.fields.map((field, i) => {
        const { chosen, reason, impossible } = choose(owner, field, context);
        const title = `field ${field.label === undefined ? i + 1 : displayName(field.label)}`;
        if (field.pragma === "unpack" && impossible) {
          const message = `The UNPACK pragma on ${title} of ${displayName(owner.name)} has no effect: ${reason}.`;
          context.warn(field, "unusable-unpack-pragmas", message);
        }
        return { field: { ...field, chosen }, sentence: `Its ${title} is ${chosen}: ${reason}.` };
      });
      const fields = decided.map(({ field }) => field);
      const data = { bangs: fields.map((field) => field.chosen), repArity: sizeOf(owner, context) };
      const message = decided.map(({ sentence }) => sentence).join(" ") || "It has no fields.";
      context.remark(owner, message, data, displayName(owner.name));
      return { ...owner, fields };
    },
  },
});

function choose(owner: Constructor, field: Field, context: Here): Choice {
  const declarations = declarationsOf(context);
  const lazy = (reason: string): Choice => ({ chosen: "lazy", size: 1, reason, impossible: true });
  const strict = (reason: string): Choice => ({ chosen: "strict", size: 1, reason });
  const cannotUnpack = (reason: string): Choice => ({ ...strict(reason), impossible: true });

  if (isUnlifted(declarations, field.type)) return lazy("its type is unlifted, so a bang has nothing to evaluate");
  if (!isStrictField(owner, field)) return lazy(field.bang === "lazy" ? "it is marked with ~" : "it has no !");

  const [product, ...others] = constructorsOf(declarations, field.type) ?? [];
  if (!product) return cannotUnpack("its type has no constructor to take apart");
  const typeName = displayName(product.typeName);
  if (others.length > 0) return cannotUnpack(`${typeName} has more than one constructor`);
  if (product.typeName === Prim.Integer) return cannotUnpack("an Integer has no fixed size");
  if (product.existentials.length > 0) return cannotUnpack(`${typeName} is existential`);
  if (isEndless(product, context)) return cannotUnpack(`${typeName} is recursive, so unpacking would never end`);

  const { optimise, features } = context.use(Flags);
  if (field.pragma === "nounpack") return strict("it is marked NOUNPACK");
  if (!optimise) return strict("nothing is unpacked at -O0");

  const size = sizeOf(product, context);
  const unpacked = (reason: string): Choice => ({ chosen: "unpacked", size, reason });
  if (field.pragma === "unpack") return unpacked("it is marked UNPACK");
  if (features["unbox-strict-fields"]) return unpacked("-funbox-strict-fields is on");
  if (size > 1) return strict(`${typeName} takes ${size} words, and nothing asks to unpack it`);
  if (features["unbox-small-strict-fields"] === false) return strict("-fno-unbox-small-strict-fields is on");
  return unpacked(`${typeName} takes at most one word`);
}

/** Each constructor is examined once, or nested products would take exponential time. */
const knownSizes = (): Map<string, number> => new Map();
const knownEndless = (): Map<string, boolean> => new Map();

/** The number of run-time fields. An imported constructor brings its layout, whatever the flags are here. */
function sizeOf(owner: Constructor, context: Here): number {
  const known = context.derive(knownSizes);
  const size =
    owner.layout?.length ??
    known.get(owner.name) ??
    owner.fields.reduce((sum, field) => sum + choose(owner, field, context).size, owner.context.length);
  known.set(owner.name, size);
  return size;
}

/** Whether following the fields that might be unpacked, from product to product, leads round a cycle. */
function isEndless(product: Constructor, context: Here): boolean {
  const known = context.derive(knownEndless);
  if (!known.has(product.name)) {
    // Meeting this product again before the answer is in means that there is a cycle.
    known.set(product.name, true);
    const leadsToCycle = (field: Field): boolean => {
      if (!isStrictField(product, field) || field.pragma === "nounpack") return false;
      const [inner, other] = constructorsOf(declarationsOf(context), field.type) ?? [];
      return inner !== undefined && !other && inner.existentials.length === 0 && isEndless(inner, context);
    };
    known.set(product.name, product.fields.some(leadsToCycle));
  }
  return known.get(product.name) === true;
}
