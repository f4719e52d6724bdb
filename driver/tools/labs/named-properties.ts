/** The random tests that a lab can name: the compiler's own, and one that any compiler with a generator has. */
import * as z from "zod";
import { didYouMean } from "../../../ir/kit/nearest.ts";
import type { Compiler, SourceFile } from "../compiler.ts";
import { generatorOf } from "../generator.ts";
import { compareOutput } from "./problems.ts";
import type { LabProperties, LabProperty } from "./property.ts";

const SAME_BEHAVIOUR = "same-behaviour";

export async function namedProperty(
  compiler: Compiler,
  pass: string,
  name: string,
  options: unknown,
): Promise<LabProperty> {
  const declared = compiler.labs?.properties ?? {};
  const own = new Map(Object.entries(typeof declared === "function" ? await declared() : declared));
  const make = own.get(name);
  if (make) return make(options);
  if (name !== SAME_BEHAVIOUR) {
    throw new Error(`There is no property ${name}.${didYouMean(name, [...own.keys(), SAME_BEHAVIOUR])}`);
  }
  const inputs = await generatorOf(compiler, compiler.pipeline.step(pass));
  if (!inputs) throw new Error(`${SAME_BEHAVIOUR} needs random programs, and ${compiler.name} has no generator.`);
  return taking({ flags: z.array(z.string()).default([]) }, ({ flags }) => ({
    inputs,
    judge({ file, text }: SourceFile, bench) {
      const { expected, yours } = bench.behaviours(text, flags, file);
      return compareOutput(expected, yours);
    },
  }))(options);
}

/** A property whose options must have this shape. */
export function taking<Shape extends z.ZodRawShape>(
  shape: Shape,
  make: (options: z.output<z.ZodObject<Shape, z.core.$strict>>) => LabProperty,
): LabProperties[string] {
  return (written) => {
    const { data, error } = z.strictObject(shape).safeParse(written);
    if (data) return make(data);
    throw new Error(`${["options", ...(error?.issues[0]?.path ?? [])].join(".")}: ${error?.issues[0]?.message}.`);
  };
}
