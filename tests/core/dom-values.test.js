import { arg, callsTo, neverReceived } from '@truefake/core'
import { JSDOM } from 'jsdom'
import { expect, test } from 'vitest'
import { having, isEqual } from './support.js'

const { window } = new JSDOM('<p>a</p><p>a</p>')

function form(text) {
  const made = new window.FormData()
  made.append('file', new window.File([text], 'a.txt'))
  return made
}

test.each([
  ['forms with files', form],
  ['URLs', (text) => new window.URL(`https://a.test/${text}`)],
  ['events', (detail) => new window.CustomEvent('saved', { detail })],
])("jsdom's %s are compared by content", (_, make) => {
  expect([isEqual(make('a'), make('a')), isEqual(make('a'), make('b'))]).toEqual([true, false])
})

test("jsdom's form is remembered as it was", () => {
  const passed = form('a')
  const target = having(passed)
  passed.append('more', '1')
  expect(neverReceived(target, 'take', form('a'))).toBe(false)
  expect(callsTo(target)[0].args[0]).toBe(passed)
})

test('a node and a window are only themselves, and nothing of them is copied', () => {
  const [first, second] = window.document.querySelectorAll('p')
  expect([isEqual(first, first), isEqual(first, second)]).toEqual([true, false])
  const target = having(first, window)
  first.mark = window.mark = 1
  expect(neverReceived(target, 'take', arg.including({ mark: 1 }), arg.including({ mark: 1 }))).toBe(false)
})
