import { describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { compile } from './compile.js'
import { WAYS } from './ways.js'

describe.each(runners)('$name', (runner) => {
  test('stubs, verify and an imported expect are checked against T', async () => {
    const files = [
      'stubs.ts',
      'verify.ts',
      'methods.ts',
      'roles.ts',
      'expect.ts',
      'kinds.ts',
      'generics.ts',
      'other-mocks.ts',
      ...(WAYS[runner.family].imported.files ?? []),
    ]
    expect(await compile(runner, 'imported', files)).toEqual({ code: 0, output: '' })
  })
})
