// Built-ins as they were when truefake was loaded, before a test could watch or mock them, and Node's own modules.
export const apply: typeof Reflect.apply = Reflect.apply
export const construct: typeof Reflect.construct = Reflect.construct

/** Each of Node's promise hooks gives a function that stops it. */
export interface PromiseHooks {
  onInit(hook: (promise: object, parent: object | undefined) => void): () => void
  onSettled(hook: (promise: object) => void): () => void
}

interface NodeBuiltins {
  'node:v8': { promiseHooks: PromiseHooks }
  'node:util': { inspect(value: unknown, options: object): string }
  'node:vm': { runInThisContext(code: string): unknown }
}

/**
 * One of Node's modules, or `undefined` in a browser and before Node 20.16. Recording then sees less, or takes longer.
 */
export function nodeBuiltin<Name extends keyof NodeBuiltins>(name: Name): NodeBuiltins[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => unknown } }
  return process?.getBuiltinModule?.(name) as NodeBuiltins[Name] | undefined
}
