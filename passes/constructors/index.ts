/** Which fields are strict or unpacked, and the wrappers that see to it. */
import { eraseNewtypes } from "./erase-newtypes.ts";
import { layOutFields } from "./lay-out-fields.ts";
import { makeWrappers } from "./make-wrappers.ts";
import { reboxFields } from "./rebox-fields.ts";
import { saturateConstructors } from "./saturate-constructors.ts";
import { unboxStrictFields } from "./unbox-strict-fields.ts";

export const constructorsPasses = [
  unboxStrictFields,
  layOutFields,
  reboxFields,
  makeWrappers,
  saturateConstructors,
  eraseNewtypes,
] as const;
