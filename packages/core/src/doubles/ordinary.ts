// Most names mean nothing to the language, to other libraries or to our vocabulary. Finding that out takes a dozen
// look-ups, and each read, stub and assertion would repeat them.
import { parseMember } from '../calls/names.js'
import type { Fake, MemberName } from '../state/model.js'
import { world } from '../state/world.js'
import { dependsOnReader, isForPrinting, isImplicit, isInherent, isProbed } from './protocols.js'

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
  if (fake.blueprint || fake.callable || fake.deep || fake.hasProperties || fake.given?.has(name))
    return false
  const { absent } = world.settings
  return isOrdinaryName(name) && (absent.size === 0 || !absent.has(name))
}
