// The floor: what one would write for just this test, with no library. It copies nothing and explains nothing.
import { checkCount, checkOut, priceOf, savedOrder } from './shared.cjs'

function isSame(actual, expected) {
  if (typeof expected !== 'object') return actual === expected
  for (const key in expected) if (actual[key] !== expected[key]) return false
  return true
}

function checkCalls(calls, times, first, second) {
  let count = 0
  for (const call of calls) if (isSame(call[0], first) && isSame(call[1], second)) count++
  checkCount(count, times)
}

export function typical(times) {
  const prices = []
  const saves = []
  const total = checkOut({
    price: (...args) => (prices.push(args), priceOf(args[0])),
    save: (...args) => void saves.push(args),
  })
  checkCalls(prices, times, 'tea')
  checkCalls(saves, 1, savedOrder())
  return total
}

export function create() {
  const calls = []
  const answers = new Map()
  return {
    double: { send: (...args) => (calls.push(args), answers.get(args[0])) },
    answer: (argument, value) => answers.set(argument, value),
    check: (times, first, second) => checkCalls(calls, times, first, second),
  }
}
