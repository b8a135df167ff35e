// All that the audit assumes of the source of the runners' mock libraries.
//
// Neither runner has a hook for a mock's calls, and a wrapper around a mock would be another function than the one
// that the test holds. So calls of the recorder are added to the library's text as it loads, in memory. No line moves.
import { PROCESS_KEY } from '../keys.js'

/** The text to find, and what takes its place. `$&` stands for the text that was found. */
type Patch = readonly (readonly [RegExp, string])[]

export const JEST: Patch = [
  [/f\._isMockFunction = true;/, '$& audit.created();'],
  [/f\.mockImplementation = fn => \{/, '$& audit.stubbed(f, fn, false);'],
  [/f\.mockImplementationOnce = fn => \{/, '$& audit.stubbed(f, fn, true);'],
  [
    /let finalReturnValue;/,
    '$& const answered = audit.called(f, mockConfig.specificMockImpls[0] ?? mockConfig.mockImpl ?? f._protoImpl);',
  ],
  [/return finalReturnValue;/, 'answered?.(finalReturnValue); $&'],
]

const VITEST_3: Patch = [
  [/mocks\.add\(stub\);/, '$& audit.created();'],
  [/stub\.mockImplementation = \(fn\) => \{/, '$& audit.stubbed(stub, fn, false);'],
  [/stub\.mockImplementationOnce = \(fn\) => \{/, '$& audit.stubbed(stub, fn, true);'],
  [
    /return (impl\.apply\(this, args\));/,
    'const answered = audit.called(stub, impl); const answer = $1; answered?.(answer); return answer;',
  ],
]

const VITEST_4_AND_5: Patch = [
  [/mock\._isMockFunction = true;/, '$& audit.created();'],
  [/function mockImplementation\(implementation\) \{/, '$& audit.stubbed(mock, implementation, false);'],
  [/function mockImplementationOnce\(implementation\) \{/, '$& audit.stubbed(mock, implementation, true);'],
  // This changes nothing. It makes sure that the next line's name for the mock exists.
  [/const namedObject = \{/, '$&'],
  [/let returnValue;/, '$& const answered = audit.called(namedObject[name], implementation);'],
  [/return returnValue;/, 'answered?.(returnValue); $&'],
]

export const VITEST: readonly Patch[] = [VITEST_3, VITEST_4_AND_5]

/** Gives nothing unless each piece of text occurs exactly once. The probe then reports that it can't hear the mocks. */
export function applyPatch(source: string, patch: Patch): string | undefined {
  // In a vm pool, the text may come by twice.
  if (source.includes(PROCESS_KEY)) return source
  if (!patch.every(([found]) => source.match(new RegExp(found, 'g'))?.length === 1)) return undefined
  const patched = patch.reduce((text, [found, replacement]) => text.replace(found, replacement), source)
  return `${patched}\nconst audit = process[Symbol.for('${PROCESS_KEY}')];`
}
