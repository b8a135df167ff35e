import * as names from './extended.js'
import { agree, isJest } from './support.js'

const EXTENDED = {
  names,
  given: names.mock,
  double: () => ({ m: names.mock() }),
  answer: (m, value) => m.send.mockReturnValue(value),
  count: (m, member = 'send') => m[member].mock.calls.length,
}

const answersTo =
  (to, calls) =>
  (use, { double }) => {
    const { m } = double()
    use({ m, to, x: 'x' })
    return calls.map((args) => m.send(...args))
  }

agree('extended', EXTENDED, {
  'mock<Mailer>()': [
    async (use) => {
      const m = use()
      return [m.send('ann'), typeof m.grantId, m.send.deeper, (await m) === m]
    },
    [undefined, 'function', undefined, true],
  ],
  'mock<Mailer>({ id: 1 })': [
    (use) => [use().id, use().send()],
    [1, undefined],
    [(use, { given }) => typeof given({ pool: { size: 1 } }).pool.end, 'function', 'undefined'],
  ],
  'mockDeep<Client>()': [
    (use) => {
      const db = use()
      return [db.user.findUnique({ id: 1 }), db.$connect(), typeof db.a.b.c, db.user === db.user]
    },
    [undefined, undefined, 'function', true],
    [(use) => `${use().url}/users`.replace(/(?<=Fake ).*(?=])/, '…'), 'undefined/users', '[Fake …]/users'],
  ],
  'mockDeep<Client>({ pool: { size: 1 } })': [
    (use) => [use().pool.size, use().pool.end(), use().user.findMany()],
    [1, undefined, undefined],
  ],
  'm.send.calledWith(to).mockReturnValue(x)': [
    answersTo('ann', [['ann'], ['bob'], ['ann', 'more'], []]),
    ['x', undefined, 'x', undefined],
    [answersTo({ id: 1 }, [[{ id: 1 }]]), [isJest ? 'x' : undefined], ['x']],
  ],
  'mockReset(m)': [
    (use, { double, answer, count }) => {
      const { m } = double()
      answer(m, 'stubbed')
      m.send()
      m.close()
      use({ m })
      return [count(m), count(m, 'close'), m.send()]
    },
    [0, 0, undefined],
  ],
})
