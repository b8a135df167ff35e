// Answers the read of a name that a fake lacks.
import { siteOf } from '../base/stacks.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { isLanguageProtocol, isLibraryProbe, isMockApi, isReadByPrinters } from '../quirks/protocols.js'
import { isAskedByLibrary, isDrawingDiff, isProbedByReader } from '../quirks/readers.js'
import { CALL, type MemberName } from '../reflection/member-names.js'
import { placeAt } from '../state/entry.js'
import { interop, notify, usedAsMethod } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import type { Fake } from './fake-record.js'
import { bodyOfFunction } from './given.js'
import { ownerOfMember } from './member-checks.js'
import { assignmentOf, isClearedAsMock, isMockStateOf, knownKeys } from './member-kinds.js'
import { clearingRefusalOf, mockApiError, mockApiOf } from './mock-api.js'
import { missingMemberViolation } from './strict-failure.js'
import { refuse } from './violations.js'

/** Whether other code reads this name only to find out what the object is, so that its absence is no mistake. */
function isOnlyProbed(key: MemberName): boolean {
  return (
    isLibraryProbe(key) ||
    isLanguageProtocol(key) ||
    isReadByPrinters(key) ||
    runState.settings.absent.has(key) ||
    isProbedByReader(key)
  )
}

/** Whether a mock-extended library reads this name to clear the mock that the fake forwards to. */
export function isApiOfForwardedMock({ forwardsTo, callable }: Fake, key: MemberName): boolean {
  if (!forwardsTo) return false
  return (
    (key === '_isMockObject' || (callable && (key === '_isMockFunction' || isMockApi(key)))) &&
    key in forwardsTo
  )
}

/** Gives `undefined`, except that a strict partial fake fails the test, and the runners' mock API gives errors. */
export function readMissing(fake: Fake, key: MemberName, entry: Function): unknown {
  if (fake.callable && isMockApi(key)) {
    const [body, owner] = [bodyOfFunction(fake), ownerOfMember(fake, CALL)]
    return isRunnersMock(body) ? interop().memberOfMock(body, owner, key) : mockApiOf(owner, key)
  }
  if (isApiOfForwardedMock(fake, key)) return true
  if (key === '_isMockObject') fake.wasAskedIfMock = true
  if (isClearedAsMock(fake, key)) return clearingRefusalOf(fake, key)
  if (fake.parent && isMockStateOf(fake, key)) {
    // The error gives the remedy, so the test needs no note that `mock` was read and never called.
    usedAsMethod(fake.parent.fake, 'mock')
    throw placeAt(mockApiError(ownerOfMember(fake.parent.fake, CALL), key), siteOf(entry))
  }
  // A fake that has an original lacks only what the original lacks.
  const mayLackRealMembers = fake.partial || (fake.fakedClass && !fake.original)
  if (!mayLackRealMembers || isOnlyProbed(key) || assignmentOf(fake, key) === 'deleted') return undefined
  if (fake.strict && fake.partial && !isAskedByLibrary(key) && !isDrawingDiff(runState.runner))
    refuse(fake, missingMemberViolation(fake, key, knownKeys(fake)), siteOf(entry))
  notify((observer) => observer.memberRead?.(fake, key, 'missing'))
  return undefined
}
