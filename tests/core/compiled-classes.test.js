// A getter of a private field must be known for one whatever the compiler has made of it.
import { transformSync as swc } from '@swc/core'
import { arg, neverReceived } from '@truefake/core'
import { transformSync as esbuild } from 'esbuild'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { having, isEqual } from './support.js'

const SOURCE = `class Order {
  #state
  #props = { total: 1 }
  kind = 'order'
  get total() { return this.#props.total }
  constructor(state) { this.#state = state }
  get state() {
    // A comment.
    return this.#state
  }
  get isNew() { return this.#state === 'new' }
  get letters() { return [...this.#state] }
  get size() { return this.#state.length }
  pay() { this.#state = 'paid'; this.#props.total = 2 }
}`

const COMPILERS = {
  TypeScript: () => ts.transpile(SOURCE, { target: ts.ScriptTarget.ES2020 }),
  esbuild: () => esbuild(SOURCE, { target: 'es2020' }).code,
  SWC: () => swc(SOURCE, { jsc: { target: 'es2020' } }).code,
  "Istanbul's counters": () =>
    `const cov_1a = () => ({ f: [0], s: [0] });${SOURCE.replace('// A comment.', 'cov_1a().f[0]++; cov_1a().s[0]++;')}`,
}

test.each(Object.keys(COMPILERS))('a private field is remembered and compared, after %s', (name) => {
  const Order = new Function(`${COMPILERS[name]()}; return Order`)()
  const order = new Order('new')
  const repo = having(order)
  order.pay()
  const wasIn = (state) => !neverReceived(repo, 'take', arg.including({ state }))
  expect([wasIn('new'), wasIn('paid')]).toEqual([true, false])
  expect(
    neverReceived(repo, 'take', arg.including({ isNew: true, letters: [...'new'], size: 3, total: 1 })),
  ).toBe(false)
  const twin = new Order('new')
  twin.pay()
  expect([isEqual(order, twin), isEqual(order, new Order('new'))]).toEqual([true, false])
})
