import { currentScope, currentTest } from '../lifecycle/current.js'
import { areHooksMissing } from '../lifecycle/test-file.js'
import { markAsFake } from '../state/fake-mark.js'
import { doubleCreated } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import type { Fake, FakeOptions } from './fake-record.js'
import { FUNCTION_TARGET, OBJECT_TARGET } from './inherent.js'
import { Traps } from './traps.js'

function originNow(): Pick<Fake, 'createdInTest' | 'createdInScope' | 'createdInTask'> {
  const createdInTest = currentTest()
  return {
    createdInTest,
    createdInScope: currentScope(createdInTest),
    createdInTask: areHooksMissing() ? runState.runner?.currentTask() : undefined,
  }
}

/**
 * The fake is lazy: a proxy and a record. Methods, states and even its prototype are made on first use. One that is
 * reached through `maker` counts as made with it.
 */
export function createFake(options: FakeOptions, maker?: Fake): object {
  // A bound function can be called and constructed, and has no fixed `prototype` that the traps must report.
  const target = (
    options.callable
      ? Object.setPrototypeOf(function () {}.bind(null), FUNCTION_TARGET)
      : Object.create(OBJECT_TARGET)
  ) as object
  const { createdInTest, createdInScope, createdInTask } = maker ?? originNow()
  const fake: Fake = {
    kind: 'fake',
    name: options.name,
    proxy: target,
    callable: options.callable ?? false,
    strict: options.strict ?? false,
    partial: options.partial ?? false,
    nested: options.nested ?? false,
    deep: options.deep ?? false,
    fluent: options.fluent ?? false,
    literal: options.literal,
    fakedClass: options.fakedClass,
    given: options.given,
    body: options.body,
    forwardsTo: options.forwardsTo,
    parent: options.parent,
    site: maker ? maker.site : options.site,
    createdInTest,
    createdInScope,
    createdInTask,
    firstState: undefined,
    base: undefined,
    methods: undefined,
    results: undefined,
    hasProperties: false,
    wasAskedIfMock: false,
    create: createFake,
  }
  const proxy = (fake.proxy = new Proxy(target, new Traps(fake)))
  if (fake.literal) runState.literalFakes.add(proxy)
  else markAsFake(proxy)
  doubleCreated(fake)
  return proxy
}
