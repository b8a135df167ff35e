import { anything, capture, instance, mock, verify, when } from 'ts-mockito'
import { stub } from './runner.js'
import { after, agree, Gateway } from './support.js'

class Mailer {
  send() {}
}

const MOCKITO = {
  names: { anything, capture, instance, mock, verify, when },
  double() {
    const m = mock(Mailer)
    return { m, called: instance(m) }
  },
}

/** The first row says that `null` and `undefined` differ. */
const answersTo = (to, calls, prepare) => (use, side) => {
  const { m, called = m } = side.double()
  prepare?.(m, side)
  use({ m, to, x: 'x', y: 'y' })
  return calls.map((args) => called.send(...args) ?? 'nothing')
}

const literalFirst = (m, { isOurs }) =>
  isOurs ? stub(m, 'send').with('ann').andReturn('first') : when(m.send('ann')).thenReturn('first')

agree('From ts-mockito', MOCKITO, {
  'instance(mock(Gateway))': [
    (use) => [Boolean(use({ Gateway }).charge()), typeof use({ Gateway }).refund],
    [false, 'function'],
    [
      (use) =>
        [use({ Gateway })].flatMap((made) => [
          made.charge(),
          made.refund() instanceof Promise,
          made instanceof Gateway,
        ]),
      [null, false, false],
      [undefined, true, true],
    ],
  ],
  'when(m.send(to)).thenReturn(x)': [
    answersTo('ann', [['ann'], ['bob'], ['ann', 1]]),
    ['x', 'nothing', 'nothing'],
    [answersTo({ id: 1 }, [[{ id: 1 }]]), ['nothing'], ['x']],
  ],
  'when(m.send(anything())).thenReturn(x, y)': [
    answersTo('ann', [[1], [2], [3], [1, 2]]),
    ['x', 'y', 'y', 'nothing'],
    [answersTo('ann', [['ann']], literalFirst), ['x'], ['first']],
  ],
  'verify(m.send(to)).once()': [
    after([[], [['ann'], ['bob']], [['ann'], ['ann']]]),
    ['fails', 'passes', 'fails'],
  ],
  'verify(m.send(anything())).never()': [
    after([[], [['ann']]]),
    ['passes', 'fails'],
    [after([[[]]]), ['passes'], ['fails']],
  ],
  'capture(m.send).last()': [
    (use, { double }) => {
      const { m, called = m } = double()
      called.send('ann')
      called.send('bob', 1)
      return [...use({ m })]
    },
    ['bob', 1],
  ],
})
