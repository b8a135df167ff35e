import sinon from 'sinon'
import { expect } from './runner.js'
import { after, agree, Gateway, real, running, verdict } from './support.js'

const SINON = {
  names: { sinon },
  double: () => ({ m: { send: sinon.stub(), close: sinon.stub() } }),
  check: (m, matcher) => sinon.assert.calledWith(m.send, matcher),
}

const afterMembers =
  (...histories) =>
  (use, { double }) =>
    histories.map((members) =>
      verdict(() => {
        const { m } = double()
        for (const member of members.split(' ')) m[member]()
        use({ m })
      }),
    )

const yielding =
  (callbacks) =>
  (use, { double }) => {
    const { m } = double()
    const heard = []
    use({ m, x: 'x' })
    m.send(
      'ann',
      ...callbacks.map(
        (name) =>
          (...values) =>
            heard.push([name, ...values]),
      ),
    )
    return heard
  }

const firstAnswer =
  (callsBefore) =>
  (use, { double }) => {
    const { m } = double()
    for (let made = 0; made < callsBefore; made++) m.send()
    use({ m, x: 'x' })
    return [m.send(), m.send()]
  }

/** The verdict after that many calls, and how many of them returned. */
function expecting(use, calls) {
  let returned = 0
  const result = verdict(() => {
    const o = real()
    const expectation = use({ o })
    for (; returned < calls; returned++) o.run()
    expectation.verify?.()
  })
  return [result, returned]
}

agree('From sinon', SINON, {
  'sinon.createStubInstance(Gateway)': [
    (use) =>
      [use({ Gateway })].flatMap((gateway) => [gateway instanceof Gateway, gateway.charge(), gateway.other]),
    [true, undefined, undefined],
    [(use) => use({ Gateway }).refund() instanceof Promise, false, true],
  ],
  "sinon.stub(o, 'run')": [running(1, 2), [undefined, undefined]],
  "sinon.spy(o, 'run')": [
    (use, { isOurs }) => {
      const o = real()
      use({ o })
      return [o.run(), verdict(() => (isOurs ? expect(o).toHaveReceived('run') : sinon.assert.called(o.run)))]
    },
    ['real', 'passes'],
  ],
  "sinon.stub(o, 'run').withArgs(1).returns(x)": [running(1), ['x'], [running(2), [undefined], ['real']]],
  "sinon.stub(o, 'run').callThrough()": [running(1), ['real']],
  'm.send.onFirstCall().returns(x)': [
    firstAnswer(0),
    ['x', undefined],
    [firstAnswer(1), [undefined, undefined], ['x', undefined]],
  ],
  'm.send.yields(null, x)': [
    yielding(['only']),
    [['only', null, 'x']],
    [yielding(['first', 'last']), [['first', null, 'x']], [['last', null, 'x']]],
  ],
  "sinon.mock(o).expects('run').once()": [
    (use) => [0, 1, 2].map((calls) => expecting(use, calls)[0]),
    ['fails', 'passes', 'fails'],
    [(use) => expecting(use, 2)[1], 1, 2],
  ],
  'sinon.assert.calledOnce(m.send)': [after([[], [['ann']], [[], []]]), ['fails', 'passes', 'fails']],
  'sinon.assert.calledWith(m.send, to)': [
    after([[['ann']], [['ann', 1]], [['bob']]]),
    ['passes', 'passes', 'fails'],
  ],
  'sinon.assert.callOrder(m.send, m.close)': [
    afterMembers('send close', 'close send', 'send', 'send send close close'),
    ['passes', 'fails', 'fails', 'passes'],
    [afterMembers('send close send'), ['passes'], ['fails']],
  ],
  'sinon.match({ user: { id: 1 } })': [
    (use, { double, check }) =>
      [{ user: { id: 1, name: 'ann' }, more: 1 }, { user: { id: 2 } }, {}].map((value) => {
        const { m } = double()
        m.send(value)
        return verdict(() => check(m, use()))
      }),
    ['passes', 'fails', 'fails'],
  ],
})
