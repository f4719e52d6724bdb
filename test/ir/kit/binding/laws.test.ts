import fc from "fast-check";
import { alphaEqual, freeNames, renameBinders, scopeFaults, substituteNames, usedNames } from "lamina-nanopass";
import { expect, test } from "vitest";
import { anyName, nameless, Sample, term } from "./sample.ts";

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 13, numRuns: 300 });

/** Each free use, as "space name". */
function freeUses(node) {
  const uses = [];
  nameless(node, (space, name) => uses.push(`${space} ${name}`));
  return uses;
}

const inTurn = (names) => {
  let turn = 0;
  return () => names[turn++ % names.length];
};
const someNames = fc.array(anyName, { minLength: 1, maxLength: 5 });

test("the free names are those that have no index, in the order of their first uses", () => {
  holds(term, fc.constantFrom("variable", "label"), (node, space) => {
    const expected = [...new Set(freeUses(node))].filter((use) => use.startsWith(space));
    expect([...freeNames(Sample, node, space)].map((name) => `${space} ${name}`)).toEqual(expected);
  });
});

test("a filter leaves the other names out, and does not disturb the unfiltered answer", () => {
  const isX = (name) => name === "x";
  holds(term, (node) => {
    const filtered = [...freeNames(Sample, node, "variable", isX)];
    expect(filtered).toEqual([...freeNames(Sample, node, "variable")].filter(isX));
  });
});

test("the used names are those of all uses", () => {
  holds(term, (node) => {
    const written = [...JSON.stringify(node).matchAll(/"tag":"Var","name":"(.*?)"/g)].map(([, name]) => name);
    expect(usedNames(Sample, node, "variable")).toEqual(new Set(written));
  });
});

test("the scope check reports each free use, and nothing else", () => {
  holds(term, (node) => {
    const faults = scopeFaults(Sample, node).map(({ kind, space, name }) => `${kind} ${space} ${name}`);
    expect(faults).toEqual(freeUses(node).map((use) => `unbound ${use}`));
  });
});

test("renaming keeps the meaning, however the new names clash", () => {
  holds(term, someNames, (node, names) => {
    const renamed = renameBinders(Sample, node, inTurn(names));
    expect(nameless(renamed)).toEqual(nameless(node));
    expect(scopeFaults(Sample, renamed).filter(({ kind }) => kind !== "unbound")).toEqual([]);
    expect(alphaEqual(Sample, renamed, node)).toBe(true);
  });
});

test("with new names, every binder gets exactly the one that it was offered", () => {
  holds(term, (node) => {
    const offered = [];
    const text = JSON.stringify(renameBinders(Sample, node, () => `new${offered.push(0)}`));
    const binders = text.replace(/"tag":"(Var|Throw)","(name|label)":".*?"/g, "").match(/"(new\d+|[xy])[^"]*"/g) ?? [];
    expect(binders.sort()).toEqual(offered.map((_, i) => `"new${i + 1}"`).sort());
  });
});

test("substitution is simultaneous, and captures nothing in either space", () => {
  holds(term, term, anyName, anyName, (node, forX, forY, forLabel) => {
    const replacements = { variable: Object.entries({ x: forX, y: forY }), label: [["x", forLabel]] };
    const meaning = { "variable x": nameless(forX), "variable y": `variable ${forY}`, "label x": `label ${forLabel}` };
    expect(nameless(substituteNames(Sample, node, replacements))).toEqual(
      nameless(node, (space, name) => meaning[`${space} ${name}`] ?? `${space} ${name}`),
    );
  });
});

test("substitution for a name that is not free gives the very same tree", () => {
  holds(term, term, (node, replacement) => {
    expect(substituteNames(Sample, node, { variable: [["absent", replacement]] })).toBe(node);
  });
});

test("terms are alpha-equal exactly if their nameless forms are equal", () => {
  const verdicts = new Set();
  holds(term, fc.nat(), anyName, (node, position, name) => {
    const pieces = JSON.stringify(node).split(/(?<=")(x~1|x|y)(?=")/);
    pieces[1 + 2 * (position % (pieces.length >> 1))] = name;
    const misspelt = JSON.parse(pieces.join(""));
    fc.pre(scopeFaults(Sample, misspelt).every(({ kind }) => kind === "unbound"));
    const expected = JSON.stringify(nameless(node)) === JSON.stringify(nameless(misspelt));
    expect(alphaEqual(Sample, node, misspelt)).toBe(expected);
    verdicts.add(expected);
  });
  expect(verdicts.size).toBe(2);
});
