// Hears the calls of one test file, and tells claims from evidence. There is one only while a reporter is on.
import { inMode } from '../../base/mode.js'
import { siteOf, type Site } from '../../base/site.js'
import type { Answer } from '../../calls/answers.js'
import type { Call, Outcome } from '../../calls/call.js'
import { listening, type CallListener } from '../../calls/listener.js'
import { asFake, type Fake } from '../../fakes/fake-record.js'
import { declaredMember } from '../../fakes/faked-class.js'
import { assignmentOf } from '../../fakes/member-kinds.js'
import { roleRuleOf } from '../../fakes/role-checks.js'
import { requireHooks } from '../../lifecycle/test-file.js'
import type { Test } from '../../lifecycle/timeline.js'
import type { Real } from '../../real/real-record.js'
import { isErrorClass } from '../../values/kinds.js'
import { parseMember, type MemberName } from '../../values/member-names.js'
import { isPromiseLike } from '../../values/promises.js'
import type { Ledger } from '../signatures/ledger.js'
import { currentCollector, ownersOf, type Owners } from './owners.js'
import { Recorder } from './recorder.js'
import { subjectOfDouble } from './subjects.js'
import { Witnesses } from './witnesses.js'

export class Collector implements CallListener {
  readonly recorder = new Recorder()
  readonly witnesses: Witnesses

  constructor(earlier: Collector | undefined) {
    this.witnesses = new Witnesses(this.recorder, earlier?.witnesses)
  }

  siteOf(entry: Function): Site {
    requireHooks('Collecting contracts')
    const engine = Error as { stackTraceLimit?: number }
    const limit = engine.stackTraceLimit
    engine.stackTraceLimit = 1
    const site = siteOf(entry)
    engine.stackTraceLimit = limit
    return site
  }

  called(
    call: Call,
    args: readonly unknown[],
    answer: Answer | undefined,
  ): ((outcome: Outcome) => void) | undefined {
    return inMode('internal', () => {
      const owners = ownersOf(call.test)
      if (owners.length === 0) return undefined
      const isReal = call.double.kind === 'real' && (!answer || answer.kind === 'original')
      return isReal ? this.witnesses.called(call, owners, args) : this.#assumed(call, owners, args, answer)
    })
  }

  #assumed(
    call: Call,
    owners: Owners,
    args: readonly unknown[],
    answer: Answer | undefined,
  ): ReturnType<CallListener['called']> {
    const { double, member, stub } = call
    const subject = subjectOfDouble(double as Fake | Real)
    const fake = asFake(double)
    const source = fake && !answer ? sourceOf(fake, member) : 'stub'
    if (!subject || source === 'class') return undefined
    const site = stub?.site ?? asFake(double)?.site
    const finish = this.recorder.beginClaim(owners, subject, member, args, site, stub?.exact ?? false)
    // What `andYield` returns is the callback's doing.
    if (source === 'nothing' || answer?.kind === 'yield') return void finish(undefined)
    if (answer?.kind === 'reject' && !isErrorClass(answer.error))
      return void finish({ kind: 'rejected', value: answer.error })
    if (answer?.kind === 'resolve' && !isPromiseLike(answer.value))
      return void finish({ kind: 'resolved', value: answer.value })
    return (outcome) => this.recorder.follow(outcome, finish)
  }
}

/** What answers where no stub does. A given member and a default are claims too, unlike the class's or role's own. */
function sourceOf(fake: Fake, member: MemberName): 'given' | 'class' | 'nothing' {
  const { access, key } = parseMember(member)
  const given = fake.given?.get(key)
  if (given && given === fake.fakedClass?.role?.provides.get(key)) return 'class'
  if (given) return access === 'set' ? 'nothing' : 'given'
  if (roleRuleOf(fake.fakedClass, member)?.default !== undefined && !assignmentOf(fake, key)) return 'given'
  const declared = access === 'get' && fake.fakedClass && declaredMember(fake.fakedClass, key)
  return declared && 'value' in declared ? 'class' : 'nothing'
}

/** Collects from now on. Gives the way to end, which takes the last attempt of each test that passed. */
export function collectContracts(): (passed: readonly Test[]) => Ledger {
  const collector = new Collector(currentCollector())
  listening.listener = collector
  return (passed) => collector.recorder.close(passed)
}
