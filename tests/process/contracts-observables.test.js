// Observables in whole runs, with real RxJS: against a baseline of each version.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { BASELINE_2, BASELINE_BY_CLASS } from '../contracts/support.js'
import { contractProject, IMPORTS, reportIn } from '../support/contracts.js'
import { link, runners } from '../support/project.js'

const baseline = 'base.json'

const FILES = {
  'orders.test.js': `${IMPORTS}
import { firstValueFrom, map, of, Subject, throwError } from 'rxjs'
class Timeout extends Error {}
class Orders {
  place() { return of(1).pipe(map((ref) => ({ ref }))) }
  cancel() { return throwError(() => new Timeout()) }
  watch() { return of('paid') }
}
test('the consumer', async () => {
  const [orders, states] = [fake(Orders), new Subject()]
  stub(orders, 'place').andReturn(of('text'))
  stub(orders, 'cancel').andReturn(of(true))
  stub(orders, 'watch').andReturn(states.asObservable()).exact()
  const answers = [orders.place(), orders.cancel(), orders.watch()].map((answer) => firstValueFrom(answer))
  states.next('paid')
  expect(await Promise.all(answers)).toEqual(['text', true, 'paid'])
})
test('the real orders', async () => {
  const orders = witness(new Orders())
  expect(await firstValueFrom(orders.place())).toEqual({ ref: 1 })
  await expect(firstValueFrom(orders.cancel())).rejects.toThrow(Timeout)
  expect(await firstValueFrom(orders.watch())).toBe('paid')
})`,
}

const REPORT = `Contracts: 1 verified, 1 mismatched, 1 unverified.
Against the baseline: no drift, 1 accepted.

Mismatched

  Orders#place
    [emitted] of the answer is string in the stub, but { ref: number } in the real call.
      claim     Orders#place()=>Observable<string>
      at        orders.test.js:11
      real call orders.test.js:20, witnessed at orders.test.js:19
      real ends emits { ref: number }, returns Observable

Correct the stub or the real code. If both are right, add a test in which the real one does this.

The baseline doesn't guard 1 verified claim yet. To add it, run with TRUEFAKE_ACCEPT=1.

The baseline has format version 1, so a change in what an Observable emits does not count as drift yet. Accept once to guard that too.`

describe.each(runners)('$name', (runner) => {
  test('a wrong value is reported, is no drift for a baseline of version 1, and is accepted into version 2', async () => {
    const files = { ...FILES, [baseline]: BASELINE_BY_CLASS }
    const project = contractProject(runner, files, { baseline, fail: true, output: 'out' })
    link(project.directory, 'tests', 'rxjs')
    const { code, output } = await project.test()
    expect([code, reportIn(output)]).toEqual([0, REPORT])

    expect((await project.command('contracts', 'out', '--fail-on', 'drift')).code).toBe(1)
    await project.command('contracts', 'out', '--baseline', baseline, '--accept')
    expect(readFileSync(join(project.directory, baseline), 'utf8')).toBe(BASELINE_2)
  })
})
