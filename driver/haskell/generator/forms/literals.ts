/** Every way to write a literal, as a term and as a pattern. Small numbers are common, so that patterns match. */
import { atom, evident, extension, needing, negated, type Phrase } from "../code.ts";
import type { Dice } from "../dice.ts";
import { type Form, form, wordsOf } from "../form.ts";
import { type Class, instancesFor } from "../types.ts";

/** The edges of each width, and of the integers that a JavaScript number holds exactly. */
const EDGES = [7n, 8n, 15n, 16n, 31n, 32n, 53n, 63n, 64n].flatMap((bits) => [-1n, 0n, 1n].map((by) => 2n ** bits + by));

const FRACTIONS = wordsOf("0.0 0.1 0.5 1.0 1.5 2.5 3.75 1e2 25e-1 1.0E7 0.05 16777217.0 1e21 1e-7 1e39 5e-324 1e309");

const CHARACTERS = wordsOf(
  String.raw`a a b b z A 0 \n \t \\ \0 \DEL \SOH \^A \233 \x41 \o101 \55296 \1114111 é λ 😀 $ ${"`"}`,
);

const STRINGS = [
  ...["", "", "a", "a", "ab", "ab", "b", "abc", "a b", "é😀", `\${x}`, "</script>", "--", "{-"],
  ...wordsOf(String.raw`\"\\ \n \1\&2 \SO\&H \SOH \55357\56832 \8232 \0`),
  "a\\  \\b",
];

function signed(dice: Dice, literal: Phrase): Phrase {
  return dice.chance(0.25) ? negated(literal) : literal;
}

function whole(dice: Dice, value: bigint): Phrase {
  if (dice.chance(0.85)) return atom`${String(value)}`;
  return dice.pick([
    atom`0x${value.toString(16)}`,
    atom`0X${value.toString(16).toUpperCase()}`,
    atom`0o${value.toString(8)}`,
    atom`0b${value.toString(2)}${extension("BinaryLiterals")}`,
    atom`${String(value).replace(/\B(?=(\d{3})*\d$)/g, "_")}${extension("NumericUnderscores")}`,
  ]);
}

function fraction(dice: Dice): Phrase {
  if (dice.chance(0.9)) return atom`${dice.pick(FRACTIONS)}`;
  return atom`${dice.pick(["0x1.8p1", "0x0.8p0", "0xAp-2"])}${extension("HexFloatLiterals")}`;
}

/** A pattern needs `Eq` besides. */
function literalsWith(topics: string, ...also: readonly Class[]): Form[] {
  const number = (name: Class, weight: number, more: string, make: (dice: Dice) => Phrase): Form => {
    const context = [name, ...also].map((each) => `${each} a`).join(", ");
    return form(`${context} => a`, weight, `${topics} ${more}`, ({ dice }, type) =>
      needing(signed(dice, make(dice)), instancesFor(type, name, ...also)),
    );
  };
  return [
    number("Num", 12, "Whole", (dice) => whole(dice, BigInt(dice.between(0, dice.pick([2, 3, 9]))))),
    number("Num", 2, "Whole fold-constants check-literals", (dice) => whole(dice, dice.pick(EDGES))),
    number("Fractional", 12, "Fraction", fraction),
    form("Char", 14, `${topics} Character`, ({ dice }) => evident(atom`'${dice.pick([...CHARACTERS, "\\'", '"'])}'`)),
    form("[Char]", 20, `${topics} Text`, ({ dice }) => atom`"${dice.pick(STRINGS)}"`),
  ];
}

export const literals: readonly Form[] = literalsWith("Literal Overloaded lex");
export const literalPatterns: readonly Form[] = literalsWith("PLiteral tidy-literals match-literals match-npats", "Eq");
