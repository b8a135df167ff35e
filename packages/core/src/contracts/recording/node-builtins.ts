interface Builtins {
  'node:util': { inspect(value: unknown, options: object): string }
  'node:vm': { runInThisContext(code: string): unknown }
}

/** Undefined in a browser, and before Node 20.16. Recording works without, but sees less or takes longer. */
export function nodeBuiltin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => unknown } }
  return process?.getBuiltinModule?.(name) as Builtins[Name] | undefined
}
