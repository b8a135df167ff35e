// The real objects that are witnessed, and the evidence that they give.
import type { Site } from '../../base/site.js'
import type { Call } from '../../calls/call.js'
import type { CallListener } from '../../calls/listener.js'
import { isOpen } from '../../lifecycle/current.js'
import type { Scope, Test } from '../../lifecycle/timeline.js'
import type { Real } from '../../real/real-record.js'
import { isObject, kindOf } from '../../values/kinds.js'
import type { MemberName } from '../../values/member-names.js'
import { isDoubled } from './doubled.js'
import type { Owners } from './owners.js'
import type { Finish, Recorder } from './recorder.js'
import type { Subject } from './subjects.js'

export interface Witness {
  /** What was passed to `witness`. For a frozen instance, it is the prototype that is watched. */
  readonly object: object
  readonly isThroughPrototype: boolean
  readonly subjectsOf: (member: MemberName) => readonly Subject[]
  readonly scope: Scope | undefined
  readonly site: Site | undefined
}

function isOnDuty({ scope }: Witness): boolean {
  return !scope || isOpen(scope)
}

/** Not a plain object, whose keys may be data. */
function isTellingField({ enumerable, value, get, set }: PropertyDescriptor): boolean {
  const isPlain = isObject(value) && kindOf(value) === 'plain'
  return enumerable === true && !get && !set && typeof value !== 'function' && !isPlain
}

export class Witnesses {
  readonly #recorder: Recorder
  readonly byReal: WeakMap<Real, Witness[]>
  readonly #fieldsAwaited = new WeakMap<Witness, Test>()

  /** Files that share their modules share what those witnessed. */
  constructor(recorder: Recorder, earlier: Witnesses | undefined) {
    this.#recorder = recorder
    this.byReal = earlier?.byReal ?? new WeakMap()
  }

  called(call: Call, owners: Owners, args: readonly unknown[]): ReturnType<CallListener['called']> {
    const { member, self } = call
    const real = call.double as Real
    const witnesses = (this.byReal.get(real) ?? []).filter(
      (witness) => isOnDuty(witness) && (!witness.isThroughPrototype || witness.object === self),
    )
    if (witnesses.length === 0 || isDoubled(real.object, member, real)) return undefined
    for (const witness of witnesses) this.#awaitFields(witness, owners)
    const subjects = witnesses.flatMap(({ subjectsOf }) => subjectsOf(member))
    const finish = this.#recorder.beginEvidence(owners, subjects, member, args, witnesses[0]?.site)
    return (outcome) => this.#recorder.follow(outcome, finish, true)
  }

  add(real: Real, witness: Witness, owners: Owners): void {
    const others = (this.byReal.get(real) ?? []).filter(isOnDuty)
    this.byReal.set(real, [...others, witness])
    if (owners.length === 0) return
    this.#noteFields(witness, owners)
    this.#awaitFields(witness, owners)
  }

  /** Reads of plain fields can't be watched without changing the object, so what they hold is noted instead. */
  #noteFields({ object, subjectsOf, site }: Witness, owners: Owners): void {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
      if (!isTellingField(descriptor) || isDoubled(object, `get ${key}`)) continue
      const value: unknown = descriptor.value
      const note = (member: string, args: unknown[]): Finish =>
        this.#recorder.beginEvidence(owners, subjectsOf(member), member, args, site, 'field')
      note(`get ${key}`, [])({ kind: 'returned', value })
      if (descriptor.writable) note(`set ${key}`, [value])(undefined)
    }
  }

  #awaitFields(witness: Witness, owners: Owners): void {
    const [test] = owners
    if (!test || this.#fieldsAwaited.get(witness) === test) return
    this.#fieldsAwaited.set(witness, test)
    // A deferred check is what runs at the end of a test. This one never fails.
    test.deferred.push({ kind: 'expectation', collect: () => void this.#noteFields(witness, owners) })
  }
}
