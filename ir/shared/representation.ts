/** What a constructor looks like at run time, which follows from the `chosen` of its fields. */

import type { Declarations } from "./declarations.ts";
import { isUnlifted, throughNewtypes } from "./newtypes.ts";
import type { Constructor, Field, Type } from "./type-syntax.ts";
import { splitTypeApp } from "./types.ts";

/** One run-time field. A "strict" word is evaluated because the source asked, an "unlifted" one by its type. */
export type Word = "lazy" | "strict" | "unlifted";

/** How one argument of a constructor is stored: in a word of its own, or as the words of its `product`. */
export interface Slot {
  readonly words: readonly Word[];
  readonly product?: string;
}

/** The constructors that a value of this type can have, through newtypes. Undefined unless it is a data type. */
export function constructorsOf(declarations: Declarations, type: Type): readonly Constructor[] | undefined {
  const { name } = splitTypeApp(throughNewtypes(declarations, type));
  const declared = name === undefined ? undefined : declarations.dataType(name);
  return declared?.form === "data" ? declared.constructors : undefined;
}

function slotOf(declarations: Declarations, { type, chosen }: Field): Slot {
  if (isUnlifted(declarations, type)) return { words: ["unlifted"] };
  if (chosen !== "unpacked") return { words: [chosen ?? "lazy"] };
  const [product, other] = constructorsOf(declarations, type) ?? [];
  if (!product || other) throw new Error("a field is marked as unpacked, but its type is not a product");
  return { words: wordsOf(declarations, product), product: product.name };
}

const knownSlots = new WeakMap<Constructor, readonly Slot[]>();

/** One for each dictionary, then one for each field. */
export function slotsOf(declarations: Declarations, owner: Constructor): readonly Slot[] {
  const slots = knownSlots.get(owner) ?? [
    ...owner.context.map((): Slot => ({ words: ["lazy"] })),
    ...owner.fields.map((field) => slotOf(declarations, field)),
  ];
  knownSlots.set(owner, slots);
  return slots;
}

export function wordsOf(declarations: Declarations, owner: Constructor): Word[] {
  return slotsOf(declarations, owner).flatMap((slot) => slot.words);
}

/** A wrapper has work to do if there is a field to evaluate or to unpack. */
export function needsWrapper(owner: Constructor): boolean {
  return owner.fields.some(({ chosen }) => chosen === "strict" || chosen === "unpacked");
}

/** A box adds nothing to the one unlifted value in it, as with `I#`. */
export function isBox(declarations: Declarations, constructorName: string): boolean {
  const { form, constructors } = declarations.typeOf(constructorName);
  const [only] = constructors;
  if (form !== "data" || !only || constructors.length > 1) return false;
  const [slot, other] = slotsOf(declarations, only);
  return !other && slot?.words.length === 1 && slot.words[0] === "unlifted";
}
