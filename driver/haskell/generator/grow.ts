/** Growing a whole program: a few observations, each led by a form that the leaning chooses. */
import { type Code, items, type Module, typed } from "./code.ts";
import { someDialects } from "./dialects.ts";
import type { Dice } from "./dice.ts";
import { Draft } from "./draft.ts";
import { type Fault, faults, plant } from "./faults.ts";
import type { Form, Leanable } from "./form.ts";
import { allForms } from "./forms/index.ts";
import { leanedWeight, type Relevance } from "./leaning.ts";
import { isObservable, OBSERVERS, observation } from "./observe.ts";
import { printModule } from "./print.ts";
import { Scope } from "./scope.ts";
import { ACTION } from "./standard-types.ts";
import { matchType } from "./types.ts";

export interface Plan {
  readonly relevance: Relevance;
  /** The chance that the program is faulty. */
  readonly faultRate: number;
  /** Observations are added until the text has this many characters. */
  readonly length: number;
}

const MOST_OBSERVATIONS = 16;
const TYPES_TO_TRY = 6;

export function growModule(dice: Dice, { relevance, faultRate, length }: Plan): { module: Module; fault?: Fault } {
  const draft = new Draft(dice, allForms, swarmWeights(dice, relevance));
  const scope = new Scope(draft, { size: 2, isShared: true, locals: [], spellings: [] });
  const likelihood = (each: Fault): number => each.weight * (0.002 + relevance(each));
  const fault = dice.chance(faultRate) ? dice.weighted(faults, likelihood) : undefined;
  const dialects = fault?.standsAlone ? [] : someDialects(draft, relevance);
  const assemble = (observations: readonly Code[]): Module => ({
    declarations: items(OBSERVERS, ...draft.declarations, ...dialects),
    observations,
  });

  const observations: Code[] = [];
  // A faulty program never runs, so one observation is host enough.
  const most = fault ? 1 : MOST_OBSERVATIONS;
  while (observations.length < most && printModule(assemble(observations)).text.length < length)
    observations.push(someObservation(scope.inner({ size: dice.pick([0, 0, 1, 1, 1, 2]) }), relevance));
  return fault ? { module: plant(scope, fault, observations, assemble), fault } : { module: assemble(observations) };
}

/** Swarm testing (Groce and others, 2012): each program has its own favourites, so rare forms get to meet. */
function swarmWeights(dice: Dice, relevance: Relevance): (form: Leanable) => number {
  const weights = new Map<Leanable, number>();
  return (form) => {
    const weight = weights.get(form) ?? leanedWeight(form, relevance) * dice.pick([0.3, 1, 1, 1, 1, 1, 3]);
    weights.set(form, weight);
    return weight;
  };
}

function someObservation(scope: Scope, relevance: Relevance): Code {
  const { dice, draft } = scope;
  const favoured = allForms.terms.filter((form) => relevance(form) > 0);
  // The root flattens the weights, since a rare form is the point of an observation and a common one is filling.
  const attempt = (form: Form): Code | undefined => observe(scope, form);
  const made =
    (dice.chance(0.7)
      ? dice.firstOf(favoured, attempt, (form) => relevance(form) ** 2 * form.weight ** 0.3)
      : undefined) ?? dice.firstOf(allForms.terms, attempt, (form) => Math.min(draft.weightOf(form), 4));
  if (made === undefined) throw new Error("No form of the generator gave a term that can be observed.");
  return made;
}

function observe(scope: Scope, form: Form): Code | undefined {
  const { type: general, variables } = form.scheme;
  for (let tries = 0; tries < TYPES_TO_TRY; tries++) {
    const canAct = matchType(general, ACTION, variables) && scope.dice.chance(0.1);
    const type = canAct ? ACTION : scope.inner({ size: 1 }).typeFor(form, "Show");
    const term = isObservable(type) ? form.make(scope, type) : undefined;
    if (term) return observation(typed(type, term));
  }
  return undefined;
}
