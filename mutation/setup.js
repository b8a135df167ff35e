// The files of the behaviour suite share a worker. An equality tester that one of them adds would turn off the
// quick equality and the stub index for those after it.
const { customEqualityTesters } = globalThis[Symbol.for('$$jest-matchers-object')]

customEqualityTesters.splice(
  0,
  Infinity,
  ...customEqualityTesters.filter(({ name }) => name === 'truefakeTester'),
)
