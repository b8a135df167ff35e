// Witnesses a function. Its callers hold it directly, so it can't be watched in place, and they get it behind a proxy.
import { apply, construct, Object, Proxy } from '../../base/built-ins.js'
import type { Site } from '../../base/stacks.js'
import { CALL } from '../../reflection/member-names.js'
import type { AnyFunction } from '../../reflection/reflection.js'
import { inMode } from '../../state/mode.js'
import { runState } from '../../state/run-state.js'
import { contractListener, type RealCall } from './contract-listener.js'
import { isDoubled } from './doubled.js'
import { subjectsFrom } from './subjects.js'
import { witnessObject } from './witness-object.js'

/** Makes the call, and records it as evidence unless `describe` gives `undefined`. */
export function callAsEvidence<R>(describe: () => RealCall | undefined, makeCall: () => R): R {
  const listener = runState.mode === 'live' ? contractListener() : undefined
  const open =
    listener &&
    inMode('internal', () => {
      const call = describe()
      return call && listener.realCall(call)
    })
  if (!open) return makeCall()
  let value: R
  try {
    value = makeCall()
  } catch (error) {
    open.ended({ kind: 'threw', error })
    throw error
  }
  open.ended({ kind: 'returned', value })
  return value
}

/** A proxy of the function that records its calls. Unlike a wrapper, it keeps the name, the length and the members. */
export function createFunctionProxy(original: AnyFunction, call: Omit<RealCall, 'args'>): AnyFunction {
  // The function may be one that `stub` or `replace` put on an object, and then its answers are no evidence.
  const patch = runState.patches.find(({ installed }) => installed.value === original)
  const proxy: AnyFunction = new Proxy(original, {
    apply: (_, self, args: unknown[]) =>
      callAsEvidence(
        () => (patch && isDoubled(patch.owner, patch.key) ? undefined : { ...call, args }),
        () => apply(original, self, args),
      ),
    construct: (_, args, newTarget) =>
      construct(original, args, newTarget === proxy ? original : newTarget) as object,
  })
  return proxy
}

export function witnessFunction(real: AnyFunction, subject: unknown, site: Site | undefined): AnyFunction {
  const subjects = subjectsFrom(real, subject)(CALL)
  // A function may have methods too, as `axios` does.
  if (Object.keys(real).length > 0) witnessObject(real, subject, site)
  else contractListener()?.returnedProxy(subjects[0]?.name ?? '', site)
  return createFunctionProxy(real, { subjects, member: CALL, site })
}
