/** A random test: a property, tried on seeded inputs. A failing input is shrunk before it is shown. */
import fc from "fast-check";
import type { Language } from "../../../ir/kit/language.ts";
import type { AnyNode } from "../../../ir/kit/node.ts";
import { narrowed, showDump } from "../show-program.ts";
import { Bench, type Entrant } from "./bench.ts";
import type { Lab, PropertyTest } from "./manifest.ts";
import type { PreparedTest } from "./marks.ts";
import { describeThrown, section } from "./problems.ts";
import type { LabProperty } from "./property.ts";

export function propertyTest(lab: Lab, test: PropertyTest, property: LabProperty, entrant: Entrant): PreparedTest {
  const bench = new Bench(entrant);

  const judge = (input: unknown): string | undefined => {
    [entrant.latest, bench.source] = [undefined, undefined];
    try {
      return property.judge(input, bench) || undefined;
    } catch (thrown) {
      return describeThrown(thrown) || "An error without a message was thrown.";
    }
  };
  const show = (language: Language, program: AnyNode): string => {
    try {
      return showDump(narrowed(entrant.compiler, { language, program }, property.focus), "pretty");
    } catch {
      return `(something that is no program of ${language.grammar.name})`;
    }
  };
  /** It keeps what there is to show now, and leaves the printing for when it is wanted. */
  const explanation = (problem: string, title: string): (() => string) => {
    const [{ latest, pass }, { source }] = [entrant, bench];
    return () => {
      const given = latest && show(pass.from, latest.input);
      const made = latest?.output && show(pass.to, latest.output);
      const input = source?.text ?? given;
      const flags = source?.flags.length ? `, with ${source.flags.join(" ")}` : "";
      const output = made && (made === given ? "Your pass left it as it was." : section("Your pass gave:", made));
      return [problem, input && section(`${title} (seed ${lab.seed})${flags}:`, input), output]
        .filter(Boolean)
        .join("\n\n");
    };
  };

  return {
    explain: (problem) => explanation(problem, "The input")(),
    run(shrinkingMs) {
      let smallest: (() => string) | undefined;
      let deadline = Number.POSITIVE_INFINITY;
      const holds = (input: unknown): boolean => {
        if (performance.now() > deadline) throw new fc.PreconditionFailure(true);
        const problem = judge(input);
        if (problem === undefined) return true;
        smallest = explanation(problem, "The smallest input found");
        deadline = Math.min(deadline, performance.now() + shrinkingMs);
        return false;
      };
      // Tests that share a generator would otherwise all draw the same inputs.
      const seed = [...test.name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, lab.seed);
      fc.check(fc.property(property.inputs, holds), { seed, numRuns: test.runs });
      return smallest?.();
    },
  };
}
