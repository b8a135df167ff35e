// The public functions that only tests use. A bundler that takes only `production.ts` drops this file and its effects.
import { install } from './install.js'
import { runState } from './state/run-state.js'

export type { CallPattern, CountChain, ReceivedCalls, RecordedCall } from './assertions/assertion-types.js'
export { times, type Count } from './assertions/counts.js'
export { call } from './assertions/order.js'
export { callsTo, explain, neverReceived, received } from './assertions/queries.js'
export { untilReceived } from './assertions/waiting.js'
export { fulfills, stipulate } from './contracts/declaring/declare.js'
export { witness } from './contracts/declaring/witness.js'
export { fake, fakeClass, fakeFunction, isFake } from './fakes/fake.js'
export { configure, type Settings } from './lifecycle/configure.js'
export { beginTest, endTest, type TestHandle } from './lifecycle/begin-test.js'
export { arg } from './matchers/arg.js'
export type { Captor } from './matchers/captor.js'
export { anyInstance } from './real/any-instance.js'
export { fakeModule } from './real/fake-module.js'
export { define, hide, replace } from './real/replace.js'
export { restoreAll } from './real/replace.js'
export { spy } from './stubs/spy.js'
export { clearCalls, reset } from './stubs/reset.js'
export { stub, stubChain, stubNext } from './stubs/stub.js'
export type { Member } from './signature-types/member-types.js'
export { verify, verifyOrder } from './verify.js'

install()
runState.isImported = true
