import { describe, expect, test } from 'vitest'
import { contractProject, IMPORTS, reportIn } from '../support/contracts.js'
import { runners } from '../support/project.js'

const server = (code) => ({ 'server.test.js': `${IMPORTS}\ntest('serves', () => { ${code} })` })

describe.each(runners)('$name', (runner) => {
  test('removing the fulfills that backed a stipulate is drift', async () => {
    const options = { baseline: 'baseline.json', fail: 'drift' }
    const client = { 'client.test.js': `${IMPORTS}\ntest('asks', () => { stipulate('GET /orders') })` }
    const files = { ...client, ...server("fulfills('GET /orders')") }
    const project = contractProject(runner, files, { ...options, accept: true })
    expect(await project.test()).toEqual({ code: 0, output: expect.stringContaining('no drift') })

    project.configure(options)
    project.write(server(''))
    const { code, output } = await project.test()
    expect([code, reportIn(output)]).toEqual([
      1,
      [
        'Contracts: 1 unverified.',
        'Against the baseline: 1 drifted.',
        '',
        'Drift',
        '',
        '  Stipulated',
        '    no passing test declares this text. A call of fulfills used to declare this claim. Restore that call, or correct the test that relies on it.',
        '      claim     GET /orders',
        '      at        client.test.js:2',
        '',
        'Correct the stub or the real code. If both are right, add a test in which the real one does this, or accept the change with TRUEFAKE_ACCEPT=1.',
        '',
        "The run fails, because the reporter has fail: 'drift'.",
      ].join('\n'),
    ])
  })
})
