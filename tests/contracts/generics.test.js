// An answer whose type follows an argument's is no contradiction.
import { checkContracts } from '@truefake/core/node'
import { expect, test } from 'vitest'
import { reportedProject } from './support.js'

const entries = (calls) =>
  calls.map((call) => ({ at: 'a.js:1', samples: [], by: call.by, text: `Config#get${call.text ?? call}` }))

function findingsOf(claims, evidence, declared = []) {
  const records = { assumptions: entries(claims), evidence: entries(evidence), declared: entries(declared) }
  return checkContracts([{ project: 'shop', partial: [], failedTests: 0, stipulated: [], ...records }])
    .findings
}

const verdictsOf = (...args) => findingsOf(...args).map(({ verdict }) => verdict)

const STRING = '(string, string)=>string'
const BOOLEAN = '(string, boolean)=>boolean'

test.each([
  ['(string, number)=>number', STRING],
  ['(string, number)=>number', STRING, '(string)=>undefined', '(string, string)=>null'],
  ['(string, null)=>null', STRING, '(string)=>undefined'],
  ['(string, number[])=>number[]', '(string, [])=>string[]', '(string, string[])=>string[]'],
  ['(string, [])=>string[]', STRING],
  ['(string, { host: string })=>{ host: string }', '(string, { retries: number })=>{ retries: number }'],
  ['(string, Date)=>Date', '(string, URL)=>URL'],
  ['(string, number)=>Promise<number>', '(string, string)=>Promise<string>'],
  ['(string, number)=>Observable<number>', '(string, string)=>Observable<string>'],
  ['(number[])=>Promise<number>', '(string[])=>Promise<string>'],
  ['(number)=>number[]', '(string)=>string[]'],
  ['(number)=>{ id: number }', '(string)=>{ id: string }', '(boolean)=>{ id: boolean }'],
  ['({ fallback: number })=>number', '({ fallback: string })=>string', '({ fallback: boolean })=>boolean'],
  ['(string)=>number', STRING, BOOLEAN],
])('%s is only untested against %s', (claim, ...evidence) => {
  expect(verdictsOf([claim], evidence)).toEqual(['unverified'])
})

test.each([
  ['(string, number)=>boolean', STRING],
  ['(string, number)=>string', STRING],
  ['(string, string)=>number', STRING, BOOLEAN],
  ['(string)=>number', STRING],
  ['(string)=>null', STRING, BOOLEAN, '(string)=>undefined'],
  ['(string, number)=>number', STRING, '(string, boolean)=>string'],
  ['(string, number)=>number', '(string, string)=>Promise<string>'],
  ['(string, number)=>Promise<number>', STRING, BOOLEAN],
  ['(string)=>Promise<number>', STRING, BOOLEAN],
  ['(number)=>{ id: number }', '(string)=>{ id: string }'],
  ['({ id: number })=>{ id: number }', '({ id: string })=>{ id: string }'],
  ['({ userId: string })=>{ userId: string }', '({ user_id: string })=>{ user_id: string }'],
])('%s is still mismatched against %s', (claim, ...evidence) => {
  expect(verdictsOf([claim], evidence)).toEqual(['mismatched'])
})

test('the finding says why it is no mismatch', () => {
  const [{ nearest, hint, reason }] = findingsOf(['(string, number)=>number'], [STRING])
  expect([nearest.difference, hint, reason]).toEqual([
    'the answer is number in the stub, but string in the real call',
    "The answer's type follows that of argument 2, so the member may be generic.",
    'case',
  ])
})

test('a mismatch in another argument is the one that is shown', () => {
  const [{ verdict, nearest }] = findingsOf(['(symbol, number)=>number'], [STRING])
  expect([verdict, nearest.difference]).toEqual([
    'mismatched',
    'argument 1 is symbol in the stub, but string in the real call',
  ])
})

test('a call with no answer may pass the type that a stub has shown to be free', () => {
  expect(verdictsOf(['(string, number)'], [STRING])).toEqual(['mismatched'])
  expect(verdictsOf(['(string, number)', '(string, number)=>number'], [STRING])).toEqual([
    'unverified',
    'unverified',
  ])
})

test('implementations of a role may be tested with different types', () => {
  const evidence = [
    { text: STRING, by: 'EnvConfig' },
    { text: BOOLEAN, by: 'FileConfig' },
  ]
  expect(verdictsOf([STRING], evidence)).toEqual(['verified'])
})

test('a fulfills with another type is not contradicted', () => {
  const findings = findingsOf(['(string, number)=>number'], [STRING], ['(string, number)=>number'])
  expect(findings.map(({ verdict, contradicted }) => [verdict, contradicted])).toEqual([['declared', false]])
})

test('a verified claim still drifts when both types change together', () => {
  const project = reportedProject()
  const claims = ['Ids#next(number)=>number']
  project.run({ claims, evidence: claims }, { baseline: 'base.json', accept: true })
  const changed = { claims, evidence: ['Ids#next(string)=>string'] }
  expect(project.run(changed, { baseline: 'base.json', fail: 'drift' }).fails).toBe(true)
})
