/** Random programs that fit a language's grammar. They need not keep its invariants. */
import fc from "fast-check";
import type { Field, Shape } from "../../ir/kit/fields.ts";
import type { Language } from "../../ir/kit/language.ts";

const STRINGS = [
  "x",
  "",
  "a b",
  ":x",
  ":",
  "(",
  "[]",
  '"',
  ";",
  "\\",
  "\n",
  "true",
  "12",
  "é😀",
  "\ud800",
  "\u2028",
  "__proto__",
];
const NUMBERS = [0, 1, 7, -3, 2.5, 1e21];

/** The same grammar without the invariants. */
export function lenient(language: Language): Language {
  return language.extend(language.grammar.name, {});
}

export function arbitraryProgram({ grammar }: Language) {
  const productions = [...grammar.productions.values()];
  const heights = new Map<string, number>();
  const fewest = (list) => list.schema._zod.def.checks?.find((check) => check._zod.def.minimum)?._zod.def.minimum ?? 0;
  const heightOf = (shape: Shape): number => {
    if (shape.kind === "list") return fewest(shape) > 0 ? heightOf(shape.item) : 0;
    return shape.kind === "node"
      ? (heights.get(shape.sort) ?? 99)
      : shape.kind === "record"
        ? tallest(shape.fields)
        : 0;
  };
  const tallest = (fields: readonly Field[]) => Math.max(0, ...fields.map(({ shape }) => heightOf(shape)));
  for (const _ of grammar.sorts) {
    for (const { sort, fields } of productions)
      heights.set(sort, Math.min(heights.get(sort) ?? 99, tallest(fields) + 1));
  }

  return fc.noShrink(fc.noBias(fc.infiniteStream(fc.nat()))).map((random) => {
    const pick = <T>(choices: readonly T[]) => choices[random.next().value % choices.length] as T;
    const record = (fields: readonly Field[], room: number) =>
      Object.fromEntries(
        fields.map(({ name, shape }) => [name, value(shape, room)]).filter(([, field]) => field !== undefined),
      );
    const value = (shape: Shape, room: number): unknown => {
      switch (shape.kind) {
        case "node": {
          const forms = productions.filter(
            ({ sort, fields }) => sort === shape.sort && (room > 0 || tallest(fields) < heightOf(shape)),
          );
          const { tag, fields } = pick(forms);
          const span = { line: pick([1, 2]), column: 3, endLine: 4, endColumn: 5 };
          return { tag, ...record(fields, room - 1), ...pick([{}, { span }]) };
        }
        case "list":
          return Array.from({ length: Math.max(room > 0 ? pick([0, 1, 2, 2]) : 0, fewest(shape)) }, () =>
            value(shape.item, room),
          );
        case "optional":
          return room > 0 && pick([true, false]) ? value(shape.present, room) : undefined;
        case "record":
          return record(shape.fields, room);
        case "enum":
          return pick(shape.choices);
        default: {
          const all = { string: STRINGS, number: NUMBERS, boolean: [true, false], bigint: [0n, -(2n ** 70n)] }[
            shape.kind
          ];
          return pick<unknown>(all.filter((each) => shape.schema.safeParse(each).success));
        }
      }
    };
    return value({ kind: "node", sort: grammar.entry }, 6);
  });
}
