import { Object, Proxy } from '../base/built-ins.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { areHooksMissing } from '../lifecycle/test-file.js'
import { markAsFake } from '../state/fake-mark.js'
import { doubleCreated } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import { escapeControls } from '../text/words.js'
import type { Fake, FakeOptions } from './fake-record.js'
import { FUNCTION_TARGET, OBJECT_TARGET } from './prototypes.js'
import { Traps } from './traps.js'

function currentOrigin(): Pick<Fake, 'createdInTest' | 'createdInScope' | 'createdInTask'> {
  const createdInTest = currentTest()
  return {
    createdInTest,
    createdInScope: currentScope(createdInTest),
    createdInTask: areHooksMissing() ? runState.runner?.currentTask() : undefined,
  }
}

/**
 * Makes a fake's proxy and its record. Methods, state and the prototype are made on first use. A fake that is reached
 * through another, its `maker`, belongs to the test that made the other.
 */
export function createFake(options: FakeOptions, maker?: Fake): object {
  // A bound function can be called and constructed, and has no fixed `prototype` that the traps must report.
  const target = (
    options.callable
      ? Object.setPrototypeOf(function () {}.bind(null), FUNCTION_TARGET)
      : Object.create(OBJECT_TARGET)
  ) as object
  const { createdInTest, createdInScope, createdInTask } = maker ?? currentOrigin()
  const fake: Fake = {
    ...options,
    kind: 'fake',
    name: escapeControls(options.label ?? options.name),
    givenName: options.name,
    callable: options.callable ?? false,
    proxy: target,
    site: (maker ?? options).site,
    createdInTest,
    createdInScope,
    createdInTask,
    stateOutsideTests: undefined,
    create: createFake,
  }
  const proxy = (fake.proxy = new Proxy(target, new Traps(fake)))
  if (fake.literal) runState.literalFakes.add(proxy)
  else markAsFake(proxy)
  doubleCreated(fake)
  return proxy
}
