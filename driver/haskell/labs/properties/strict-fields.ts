/** Random data types that hold one another: whether each field is lazy, strict or unpacked. */
import fc from "fast-check";
import type { AnyNode } from "../../../../ir/kit/node.ts";
import { Joined } from "../../../../ir/match/joined.ts";
import { displayName } from "../../../../ir/shared/names.ts";
import { programOf } from "../../../kit/untyped.ts";
import { complaintsAbout } from "../../../tools/flags.ts";
import type { LabProperty } from "../../../tools/labs/property.ts";
import { flags as declared, optionsFrom } from "../../flags.ts";
import { pipeline } from "../../pipeline.ts";
import { type Decisions, firstDifference } from "./decisions.ts";

const MARKS = ["!", "!", "!", "", "{-# UNPACK #-} !", "{-# NOUNPACK #-} !"];
/** A number stands for one of the module's own types. */
const TYPES = ["Int", "Double", "Integer", "Bool", "()", "(Int, Int)", "(Int -> Int)", 0, 0, 1, 1, 2, 3];
const FORMS = ["product", "product", "product", "newtype", "synonym", "sum", "existential"] as const;

function sources(isRecursive: boolean, marks: readonly string[]): fc.Arbitrary<string> {
  const field = fc.record({ mark: fc.constantFrom(...marks), type: fc.constantFrom(...TYPES) });
  const sketch = fc.record({
    form: fc.constantFrom(...FORMS),
    fields: fc.array(field, { minLength: 1, maxLength: 2 }),
  });
  return fc.noBias(fc.array(sketch, { minLength: 1, maxLength: 8, size: "max" })).map((sketches) => {
    const declarations = sketches.map(({ form, fields }, i) => {
      const visible = isRecursive && form !== "synonym" ? sketches.length : i;
      const named = (type: string | number): string =>
        typeof type === "string" ? type : visible === 0 ? "Int" : `T${(i + 4 * visible - 1 - type) % visible}`;
      const written = fields.map(({ mark, type }) => mark + named(type)).join(" ");
      const first = named(fields[0]?.type ?? "Int");
      return {
        product: `data T${i} = K${i} ${written}`,
        newtype: `newtype T${i} = K${i} ${first}`,
        synonym: `type T${i} = ${first}`,
        sum: `data T${i} = K${i} ${written} | Other${i}`,
        existential: `data T${i} = forall e. K${i} ${written} e`,
      }[form];
    });
    return ["{-# LANGUAGE ExistentialQuantification #-}", "module M where", ...declarations].join("\n");
  });
}

function decisionsIn(module: AnyNode): Decisions {
  const constructors = programOf(Joined, module).decls.flatMap((decl) =>
    decl.tag === "DataType" ? decl.constructors : [],
  );
  return new Map(
    constructors.flatMap(({ name, fields }) =>
      fields.map(({ chosen }, i) => [`Field ${i + 1} of ${displayName(name)}`, chosen ?? "nothing"] as const),
    ),
  );
}

export function strictFields({
  flags,
  recursive,
}: {
  flags: readonly string[];
  recursive: boolean;
}): LabProperty<string> {
  const [complaint] = complaintsAbout({ flags: declared }, flags, pipeline);
  if (complaint) throw new Error(complaint);
  const isStrictData = optionsFrom(flags, pipeline).extensions.includes("StrictData");
  return {
    inputs: sources(recursive, isStrictData ? [...MARKS, "", "~"] : MARKS),
    judge(source, bench) {
      const { expected, yours } = bench.compare(source, flags);
      return firstDifference(decisionsIn(expected), decisionsIn(yours));
    },
  };
}
