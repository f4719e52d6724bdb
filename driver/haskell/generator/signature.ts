/** Reads the signatures in the generator's tables, such as `Ord a, Show a => [a] -> Maybe a`. */
import * as standard from "./standard-types.ts";
import { CLASSES, type Type, type TypeHead, typeOf } from "./types.ts";

export interface Scheme {
  readonly variables: readonly TypeHead[];
  readonly type: Type;
}

const { INT, WORD, INTEGER, DOUBLE, FLOAT, RATIONAL, CHAR, BOOL, ORDERING, MAYBE, EITHER, IO } = standard;
const HEADS = [INT, WORD, INTEGER, DOUBLE, FLOAT, RATIONAL, CHAR, BOOL, ORDERING].map(({ head }) => head);
const NAMED = new Map([...HEADS, MAYBE, EITHER, IO].map((head) => [head.name, head]));

export function readSignature(signature: string): Scheme {
  const [body = "", context = ""] = signature.split(" => ").reverse();
  const tokens: string[] = body.match(/\w+|->|\(\)|\S/g) ?? [];
  const variables = [...new Set(tokens.filter((token) => /^[a-z]$/.test(token)))].map((name) => ({
    name,
    classes: CLASSES.filter((known) => context.split(", ").includes(`${known} ${name}`)),
  }));
  const skip = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;

  function arrow(): Type {
    const { head, args } = simple();
    const more: Type[] = [];
    while (/^[\w([]/.test(tokens[0] ?? "")) more.push(simple());
    const from = typeOf(head, ...args, ...more);
    return skip("->") ? standard.functionOf([from], arrow()) : from;
  }

  function enclosed(): [Type, ...Type[]] {
    const inside: [Type, ...Type[]] = [arrow()];
    while (skip(",")) inside.push(arrow());
    tokens.shift();
    return inside;
  }

  function simple(): Type {
    if (skip("()")) return standard.UNIT;
    if (skip("[")) return standard.listOf(enclosed()[0]);
    if (skip("(")) {
      const inside = enclosed();
      return inside.length === 1 ? inside[0] : typeOf(inside.length === 2 ? standard.PAIR : standard.TRIPLE, ...inside);
    }
    const word = tokens.shift() ?? "";
    const head = NAMED.get(word) ?? variables.find(({ name }) => name === word);
    if (!head) throw new Error(`The signature ${signature} has an unknown word, "${word}".`);
    return typeOf(head);
  }

  return { variables, type: arrow() };
}
