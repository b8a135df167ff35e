// Each library has a module beside this one, which does the same work in that library's own idiom:
//
// - `typical(times)` is the typical test. It gives the sum of the stubbed answers, and throws unless `price('tea')`
//   came `times` times.
// - `create()` gives a `double` with a method `send`, and `check(times, ...args)`, which throws unless that many
//   calls had those arguments. Where the library can stub by argument, `answer(argument, value)` does.
// - `tidy()`, if there is one, is the clean-up that the library asks for between tests. It is not timed.

export const OURS = { name: 'truefake', module: 'truefake', package: '@truefake/core' }
export const FLOOR = { name: 'hand-written', module: 'hand-written' }
export const TINYSPY = { name: 'tinyspy', module: 'tinyspy', package: 'tinyspy' }

export const PEERS = [
  { name: '@vitest/spy', module: 'vitest-spy', package: '@vitest/spy' },
  { name: 'vitest-mock-extended', module: 'vitest-mock-extended', package: 'vitest-mock-extended' },
  { name: 'jest-mock', module: 'jest-mock', package: 'jest-mock' },
  { name: 'sinon', module: 'sinon', package: 'sinon' },
  { name: 'ts-mockito', module: 'ts-mockito', package: 'ts-mockito' },
  { name: 'substitute', module: 'substitute', package: '@fluffy-spoon/substitute' },
  TINYSPY,
]

export const LIBRARIES = [OURS, ...PEERS, FLOOR]
