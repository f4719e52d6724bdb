/** A procedure is named after its definition, then a semicolon, then the local that it was bound to, if any. */
export function procedureName(definition: string, local = ""): string {
  return `${definition};${local}`;
}

export function ownerOf(procedure: string): string {
  return procedure.split(";")[0] ?? procedure;
}

/** The variables that a Repeat gives new values. */
export function repeatedBy({
  params,
  captured,
}: {
  params: readonly string[];
  captured: readonly string[];
}): readonly string[] {
  return params.length > 0 ? params : captured;
}
