// Most names mean nothing to the language, to other libraries or to our vocabulary. Finding that out takes a dozen
// look-ups, and each read, stub and assertion would repeat them.
import { settings } from '../base/settings.js'
import { parseMember, type MemberName } from '../values/member-names.js'
import { isForPrinting, isImplicit, isInherent, isProbed } from '../values/protocols.js'
import type { Fake } from './fake-record.js'
import { dependsOnReader } from './readers.js'

/** Names may be made from data, so there is a limit to those remembered. */
const MAX_NAMES = 10_000

const ordinaryNames = new Set<MemberName>()

function isOrdinaryName(name: MemberName): boolean {
  if (ordinaryNames.has(name)) return true
  const isOrdinary =
    typeof name === 'string' &&
    parseMember(name).access === 'method' &&
    !name.includes('(') &&
    !(
      isForPrinting(name) ||
      isImplicit(name) ||
      isInherent(name, false) ||
      dependsOnReader(name) ||
      isProbed(name)
    )
  if (isOrdinary && ordinaryNames.size < MAX_NAMES) ordinaryNames.add(name)
  return isOrdinary
}

/** A method that an interface fake invents, and that can be stubbed and asserted on. False where it takes a closer look. */
export function isOrdinaryMethod(fake: Fake, name: MemberName): boolean {
  if (fake.fakedClass || fake.callable || fake.deep || fake.hasProperties || fake.given?.has(name))
    return false
  const { absent } = settings
  return isOrdinaryName(name) && (absent.size === 0 || !absent.has(name))
}
