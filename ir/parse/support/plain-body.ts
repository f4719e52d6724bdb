interface AnyClause<Body> {
  readonly patterns: readonly unknown[];
  readonly where: readonly unknown[];
  readonly alternatives: readonly { readonly guards: readonly unknown[]; readonly body: Body }[];
}

/** The body of a clause that is nothing but a body: no patterns, no guards and no `where`. */
export function plainBodyOf<Body>({ patterns, where, alternatives }: AnyClause<Body>): Body | undefined {
  const [only] = alternatives;
  return patterns.length === 0 && where.length === 0 && only?.guards.length === 0 ? only.body : undefined;
}
