// Each library has a module beside this one. Its `create()` gives a `double` with a method `send`, and `count()`, the
// number of calls on record. Where the library can stub by argument, `answer(argument, value)` does.
export const LIBRARIES = [
  { name: 'truefake', module: 'truefake' },
  { name: 'vitest-mock-extended', module: 'vitest-mock-extended' },
  { name: 'ts-mockito', module: 'ts-mockito' },
  { name: 'sinon', module: 'sinon' },
  { name: '@vitest/spy', module: 'vitest-spy' },
  { name: 'jest-mock', module: 'jest-mock' },
]
