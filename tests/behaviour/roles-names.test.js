// What a user names a member or a class changes no verdict.
import { describe, expect, fake, role, test } from './runner.js'
import { failure } from './support.js'

/** Made from text, so that no compiler rewrites the source that `strictArity` reads. */
const classWith = (members) => new Function(`return class Job { ${members} }`)()

describe('strictArity', () => {
  const Job = role('Job', { 'new()': { arity: 2 } }, { strictArity: true })

  test.each([
    'constructor(a) {} arguments() {}',
    'constructor(a) { this.#arguments = a } #arguments = []',
    'constructor(a) {} arguments = []',
    'constructor(a) { const arguments$ = a }',
    'copy() { return new this.constructor(1, 2) } constructor(a) {}',
    '$constructor(a, b) {} constructor(a) {}',
  ])('counts one parameter in: %s', (members) => {
    expect(failure(() => expect(classWith(members)).toImplement(Job))).toContain(
      'The constructor declares 1 parameter, but the role always passes 2 arguments.',
    )
  })

  test.each(['arguments.length', '[...arguments]', 'arguments[1] === 1'])('allows a use of %s', (use) => {
    expect(classWith(`constructor() { ${use} }`)).toImplement(Job)
  })
})

describe("a class that has a built-in's name", () => {
  test.each(['Map', 'Set', 'Array'])('%s is no collection when it is faked', (name) => {
    const Class = new Function(`return class ${name} { zoom() {} }`)()
    const real = { show() {} }
    expect(real).toFulfill(`View#show(class "${name}")`, new Class())
    expect(real).toFulfill(`View#show(class "${name}")`, fake(Class))
  })

  test('Error has no message unless it is given one', () => {
    const real = { last: () => new (new Function('return class Error {}')())() }
    expect(real).not.toFulfill('Log#last()=>{ message: string }')
    expect({ last: () => new Error() }).toFulfill('Log#last()=>{ message: string }')
  })
})
