import { clearCalls, expect, fake, mocker, test } from './runner.js'
import { after, agree, isJest, real, running, verdict } from './support.js'

const MOCKS = {
  double: (body) => ({ m: { send: mocker.fn(body), close: mocker.fn() } }),
  answer: (m, value) => m.send.mockReturnValue(value),
  count: (m, member = 'send') => m[member].mock.calls.length,
  patch: (o) => mocker.spyOn(o, 'run').mockReturnValue('x'),
  reset: (m) => m.send.mockReset(),
}
const error = new Error('down')
const body = (to) => `to ${to}`
const settled = (value) =>
  value instanceof Promise
    ? value.then(
        (resolved) => ({ resolved }),
        (rejected) => ({ rejected }),
      )
    : value

/** Over a default, the row is written twice, with `x` as 1 and then 2. Three calls follow, and one of another member. */
async function answering(use, { double, answer }) {
  const { m } = double()
  answer(m, 'default')
  for (const x of [1, 2]) use({ m, x, y: 'y', error, body })
  const answers = await Promise.all(['ann', 'bob', 'eve'].map((to) => settled(m.send(to))))
  return [...answers.map((each) => (each === m ? 'm' : each)), m.close()]
}
const always = (answer) => [answering, [answer, answer, answer, undefined]]
const queued = (first, second) => [answering, [first, second, 'default', undefined]]

function byArgument(use, { double }) {
  const { m } = double()
  use({ m, to: { id: 1 }, x: 'x' })
  return [m.send({ id: 1 }), m.send({ id: 2 }), m.send({ id: 1 }, 'more')]
}

function forgetting(use, { double, answer, count }) {
  const { m } = double()
  answer(m, 'stubbed')
  m.send()
  m.close()
  use({ m })
  return [count(m), count(m, 'close'), m.send()]
}

/** The row is written for one double. Of another, this gives the number of calls that are left. */
function besideAnother(use, { double, count }) {
  const [{ m }, { m: other }] = [double(), double()]
  other.send()
  use({ m })
  return count(other)
}

const afterCalls =
  (...histories) =>
  (use, { double }) =>
    histories.map((calls) => {
      const { m } = double()
      m.close()
      for (const args of calls) m.send(...args)
      return JSON.stringify(use({ m }))
    })

function inTurn(use, { double }, then = () => {}) {
  const { m } = double()
  use({ m, x: 'x', y: 'y' })
  then(m)
  return [m.send(), m.send(), m.send()]
}

function firstArguments(use, { double }, to) {
  const { m } = double()
  m.send(to, 1)
  m.send('bob')
  return use({ m })
}

const patching = (read) => (use) => {
  const o = real()
  use({ o, x: 'x' })
  const value = read(o)
  mocker.unstubAllGlobals?.().unstubAllEnvs()
  return value
}

class Mailbox {
  id = 1
}
class Folder {
  id = 1
}
const same = { id: 1 }

const calledOnImport = fake('Mailer')
calledOnImport.send()

test('a call made outside tests stays until a hook clears it', () => {
  expect(calledOnImport).toHaveReceived('send').once()
  mocker.clearAllMocks()
  expect(calledOnImport).toHaveReceived('send').once()
  clearCalls(calledOnImport)
  expect(calledOnImport).not.toHaveReceived('send')
})

agree('mocks', MOCKS, {
  '{ id: 1, send: vi.fn() } as Mailer': [
    (use) => {
      const m = use()
      const equalsCopy = verdict(() => expect({ ...m }).toEqual(m))
      return [m.id, m.send('ann'), m.grantId, 'grantId' in m, Object.keys(m), JSON.stringify(m), equalsCopy]
    },
    [1, undefined, undefined, false, ['id', 'send'], '{"id":1}', 'passes'],
  ],
  '{ send: jest.fn() } as jest.Mocked<Mailer>': [
    (use) => [use().send(), use().close],
    [undefined, undefined],
  ],
  '{ send: vi.fn().mockResolvedValue(x) } as Mailer': [
    async (use) => [await settled(use({ x: 'x' }).send()), use({ x: 'x' }).close],
    [{ resolved: 'x' }, undefined],
    [
      async (use, { reset }) => {
        let reads = 0
        const m = use({
          get x() {
            return ++reads
          },
        })
        const answers = [await m.send(), await m.send()]
        reset(m)
        return [...answers, await m.send()]
      },
      [1, 1, undefined],
      [1, 2, 3],
    ],
  ],
  '{ status: vi.fn().mockReturnThis() } as Response': [
    (use) => [use()].map((res) => res.status(500).status(200) === res),
    [true],
    [(use) => typeof use().headersSent, 'undefined', 'function'],
  ],
  'vi.fn()': [
    (use) => [typeof use(), use()(1), use().send, typeof new (use())()],
    ['function', undefined, undefined, 'object'],
  ],
  'vi.fn(body)': [(use) => use({ body })('ann'), 'to ann'],
  'vi.fn(function () { return socket })': [
    (use) => {
      const socket = fake('Socket')
      const Socket = use({ socket })
      return [new Socket('url') === socket, verdict(() => expect(Socket).toHaveBeenCalledWith('url'))]
    },
    [true, 'passes'],
  ],

  'm.send.mockReturnValue(x)': always(2),
  'vi.mocked(m.send).mockReturnValue(x)': always(2),
  'm.send.mockResolvedValue(x)': always({ resolved: 2 }),
  'm.send.mockRejectedValue(error)': always({ rejected: error }),
  'm.send.mockImplementation(body)': [
    answering,
    ['to ann', 'to bob', 'to eve', undefined],
    [
      (use, { double }) =>
        verdict(() => {
          const { m } = double()
          use({ m, body: (to) => expect(to).toBe('ann') })
          try {
            m.send('bob')
          } catch {
            // As the code under test might.
          }
        }),
      'passes',
      'fails',
    ],
  ],
  'm.send.mockReturnThis()': always('m'),
  'm.send.mockReturnValueOnce(x)': queued(1, 2),
  'm.send.mockResolvedValueOnce(x)': queued({ resolved: 1 }, { resolved: 2 }),
  'm.send.mockRejectedValueOnce(error)': queued({ rejected: error }, { rejected: error }),
  'm.send.mockImplementationOnce(body)': queued('to ann', 'to bob'),
  'm.send.mockReturnValueOnce(x).mockReturnValueOnce(y)': [inTurn, ['x', 'y', undefined]],
  'm.send.mockReturnValueOnce(x).mockReturnValue(y)': [
    inTurn,
    ['x', 'y', 'y'],
    [(use, side) => inTurn(use, side, (m) => side.answer(m, 'z')), ['x', 'z', 'z'], ['z', 'z', 'z']],
  ],
  'm.send.whenCalledWith(to).mockReturnValue(x)': [byArgument, ['x', undefined, undefined]],
  'vi.when(m.send).calledWith(to).thenReturn(x)': [byArgument, ['x', undefined, undefined]],
  'm.send.mockClear()': [forgetting, [0, 1, 'stubbed']],
  'm.send.mockReset()': [
    forgetting,
    [0, 1, undefined],
    [
      (use, { double }) => {
        const { m } = double(body)
        use({ m })
        return m.send('ann')
      },
      isJest ? undefined : 'to ann',
      'to ann',
    ],
  ],
  'vi.clearAllMocks()': [forgetting, [0, 0, 'stubbed'], [besideAnother, 0, 1]],
  'vi.resetAllMocks()': [forgetting, [0, 0, undefined], [besideAnother, 0, 1]],
  'vi.restoreAllMocks()': [
    (use, { patch }) => {
      const o = real()
      patch(o)
      const patched = o.run()
      use()
      return [patched, o.run()]
    },
    ['x', 'real'],
  ],

  'expect(m.send).toHaveBeenCalled()': [after([[], [[]], [['ann'], ['bob']]]), ['fails', 'passes', 'passes']],
  'expect(m.send).not.toHaveBeenCalled()': [after([[], [[]], [['ann']]]), ['passes', 'fails', 'fails']],
  'expect(m.send).toHaveBeenCalledWith(to)': [
    after([[], [['bob'], ['ann']], [['ann', 1]]]),
    ['fails', 'passes', 'fails'],
    [
      after([[[new Folder()]], [[new Mailbox(), undefined]]], { to: new Mailbox() }),
      ['passes', 'fails'],
      ['fails', 'passes'],
    ],
  ],
  'expect(m.send).toHaveBeenCalledWith()': [after([[], [[]], [['ann']]]), ['fails', 'passes', 'fails']],
  'expect(m.send).toHaveBeenCalledTimes(2)': [
    after([[], [[]], [[1], [2]], [[], [], []]]),
    ['fails', 'fails', 'passes', 'fails'],
  ],
  'expect(m.send).toHaveBeenCalledTimes(0)': [after([[], [['ann']]]), ['passes', 'fails']],
  'expect(m.send).toHaveBeenCalledExactlyOnceWith(to)': [
    after([[['ann']], [['bob']], [['ann'], ['ann']]]),
    ['passes', 'fails', 'fails'],
    [after([[['ann'], ['bob']]]), ['fails'], ['passes']],
  ],
  'm.send.mock.calls[0]': [
    (use, side) => [...firstArguments(use, side, same)],
    [{ id: 1 }, 1],
    [(use, side) => firstArguments(use, side, same)[0] === same, true, false],
  ],
  'm.send.mock.calls.length': [afterCalls([], [['ann'], []]), ['0', '2']],
  'm.send.mock.calls': [afterCalls([], [['ann', 1], []]), ['[]', '[["ann",1],[]]']],
  'm.send.mock.invocationCallOrder[0]': [
    (use, { double }) => {
      const [{ m: first }, { m: second }] = [double(), double()]
      for (const m of [first, second, first]) m.send()
      return use({ m: first }) < use({ m: second })
    },
    true,
    [
      (use, { double }) => {
        const [{ m }, other] = [double(), mocker.fn()]
        other()
        m.send()
        other()
        const [earlier, later] = other.mock.invocationCallOrder
        return earlier < use({ m }) && use({ m }) < later
      },
      true,
      false,
    ],
  ],
  'expect(m.send.mock.calls[0][0]).toBe(to)': [
    after([[[same, 1]], [[{ id: 1 }]]], { to: same }),
    ['passes', 'fails'],
    [after([[['bob'], [same]]], { to: same }), ['fails'], ['passes']],
  ],

  "vi.spyOn(o, 'run')": [
    patching((o) => [o.run(1), verdict(() => expect(o.run).toHaveBeenCalledWith(1))]),
    ['real', 'passes'],
    [(use) => [real()].map((o) => use({ o }) === o), [false], [true]],
  ],
  "vi.spyOn(o, 'run').mockReturnValue(x)": [running(1, 2), ['x', 'x']],
  "vi.spyOn(o, 'run').mockReturnValueOnce(x)": [running(1, 2), ['x', 'real']],
  'o.run = vi.fn()': [
    patching((o) => [o.run(1), verdict(() => expect(o.run).toHaveBeenCalledWith(1))]),
    [undefined, 'passes'],
  ],
  "vi.spyOn(o, 'size', 'get').mockReturnValue(x)": [patching((o) => [o.size, o.run()]), ['x', 'real']],
  "jest.replaceProperty(o, 'limit', x)": [patching((o) => o.limit), 'x'],
  "vi.stubGlobal('matchMedia', x)": [patching(() => globalThis.matchMedia), 'x'],
  "vi.stubEnv('REGION', x)": [patching(() => process.env.REGION), 'x'],
})
