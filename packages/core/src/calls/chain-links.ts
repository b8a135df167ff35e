import { recordOfFake } from '../values/fake-mark.js'
import type { MemberName } from '../values/member-names.js'
import { statesOf } from './double-state.js'
import type { Double } from './double.js'
import { stubsOn } from './stub-lookup.js'

export interface ChainLink {
  readonly member: MemberName
  readonly link: Double
}

/** The fakes that the double's stubs return, as those of `stubChain` do. One of them may lead back to the double. */
export function chainLinksOf(double: Double): ChainLink[] {
  const lists = statesOf(double).flatMap((state) => [...(state.stubs?.values() ?? [])])
  const links = new Map<Double, ChainLink>()
  for (const { member, answers } of stubsOn(lists, undefined).toSorted((a, b) => a.order - b.order)) {
    for (const answer of answers) {
      const link = answer.kind === 'return' && (recordOfFake(answer.value) as Double | undefined)
      if (link && !links.has(link)) links.set(link, { member, link })
    }
  }
  return [...links.values()]
}
