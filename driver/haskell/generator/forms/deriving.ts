/** Which classes a declared type can derive. Each is derived only if the program comes to use it. */
import { type Code, extension, givenName, hs, imports, items, joined, type Name, onDemand, want } from "../code.ts";
import type { Scope } from "../scope.ts";
import { type Class, type Constructor, instancesFor, isIn, mentions, type Type, writeType } from "../types.ts";

export interface DataShape {
  /** The type, applied to its parameter if it has one. */
  readonly self: Type;
  readonly isNewtype: boolean;
  readonly constructors: readonly Constructor[];
}

const CONTAINER: readonly Class[] = ["Functor", "Foldable", "Traversable"];

const SUPERCLASSES: Partial<Record<Class, readonly Class[]>> = {
  Ord: ["Eq"],
  Ix: ["Ord"],
  Traversable: ["Functor", "Foldable"],
};

const NEEDS: Partial<Record<Class, Code>> = {
  Ix: imports("Data.Ix"),
  Num: extension("GeneralizedNewtypeDeriving"),
  Functor: extension("DeriveFunctor"),
  Foldable: extension("DeriveFoldable"),
  Traversable: extension("DeriveTraversable"),
};

function fieldsOf({ constructors }: DataShape): Type[] {
  return constructors.flatMap(({ fields }) => fields.map(({ type }) => type));
}

export function derivableClasses(shape: DataShape): Class[] {
  const { self, isNewtype, constructors } = shape;
  const fields = fieldsOf(shape);
  const others = fields.filter((type) => !mentions(type, self.head));
  const inherited = (...classes: readonly Class[]): Class[] =>
    classes.filter((name) => others.every((type) => isIn(type, name)));
  const common = inherited("Eq", "Ord", "Show", "Read");
  if (fields.length === 0) return [...common, "Forceable", "Small", "Enum", "Bounded", "Ix"];
  if (self.args.length > 0) return [...common, "Forceable", ...CONTAINER];
  if (isNewtype) return [...common, ...inherited("Forceable", "Small", "Bounded", "Num")];
  return [
    ...common,
    "Forceable",
    ...inherited("Small"),
    ...(constructors.length === 1 ? inherited("Bounded", "Ix") : []),
  ];
}

interface Deriving {
  readonly instances: ReadonlyMap<Class, Name>;
  readonly clause: Code;
  readonly standalone: Code;
}

export function deriving({ dice }: Scope, shape: DataShape): Deriving {
  const classes = derivableClasses(shape).filter((name) => name !== "Forceable" && name !== "Small");
  const instances = new Map<Class, Name>(classes.map((name) => [name, givenName(name)]));
  const isStandalone = shape.self.args.length === 0 && dice.chance(0.1);
  const requests = [...instances].map(([name, instance]) => {
    const superclasses = (SUPERCLASSES[name] ?? []).flatMap((each) => instances.get(each) ?? []).map(want);
    const ofFields = CONTAINER.includes(name) ? [] : fieldsOf(shape).map((type) => instancesFor(type, name));
    const request = isStandalone
      ? hs`deriving instance ${name} ${writeType(shape.self)}${extension("StandaloneDeriving")}`
      : name;
    return onDemand(instance, joined("", [request, NEEDS[name] ?? "", ...superclasses, ...ofFields]));
  });
  if (isStandalone) return { instances, clause: "", standalone: items(...requests) };
  return { instances, clause: joined(", ", requests, [" deriving (", ")"]), standalone: "" };
}
