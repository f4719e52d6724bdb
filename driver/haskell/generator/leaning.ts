/**
 * Leaning towards the forms that one pass handles. A pass says much about itself: its name, its stage, the productions
 * that it has cases for, and those that it removes. A form lists such words as its topics, and is favoured by each that
 * they share. So a user's pass, whose name no form lists, still gets the forms that its cases ask for.
 */
import type { Step } from "../../kit/step.ts";
import type { Leanable } from "./form.ts";

export type Focus = Pick<Step, "pass" | "stage">;

/** From 0, for a form that has nothing to do with the pass, to 1. */
export type Relevance = (form: Leanable) => number;

/** A stage is a broad hint. So is a production, if the pass has cases for many. */
const STAGE_RELEVANCE = 0.1;

export function relevanceTo(focus: Focus | undefined): Relevance {
  if (!focus) return () => 0;
  const { name, from, to, forms = [] } = focus.pass;
  const removed = [...from.grammar.productions.keys()].filter((tag) => !to.grammar.productions.has(tag));
  const productions = new Set([...forms, ...removed]);
  const relevanceOf = (topic: string): number => {
    if (topic === name) return 1;
    if (productions.has(topic)) return 1 / productions.size;
    return topic === focus.stage ? STAGE_RELEVANCE : 0;
  };
  const known = new WeakMap<Leanable, number>();
  return (form) => {
    const relevance = known.get(form) ?? Math.max(0, ...form.topics.map(relevanceOf));
    known.set(form, relevance);
    return relevance;
  };
}

/** A rare form gains as much as a common one, so the favoured forms never crowd out variables and literals. */
export function leanedWeight(form: Leanable, relevance: Relevance): number {
  return form.weight + relevance(form) * (12 + form.weight);
}
