// CommonJS, so that Jest can load it too.
const { isDeepStrictEqual } = require('node:util')

const TOTAL = 16

/** The code under test in the typical test: five calls, one of them with an object. */
function checkOut(shop) {
  const total = shop.price('tea') + shop.price('cake') + shop.price('tea') + shop.price('cake')
  shop.save({ id: 7, total, currency: 'EUR' })
  return total
}

function savedOrder() {
  return { id: 7, total: TOTAL, currency: 'EUR' }
}

/** The two stubs, for a library that can't stub by argument. */
function priceOf(item) {
  return item === 'tea' ? 3 : item === 'cake' ? 5 : undefined
}

function checkCount(count, times) {
  if (count !== times) throw new Error(`Expected ${times} matching calls, but found ${count}.`)
}

/** The counted check, for a library that only records. */
function checkCalls(calls, times, ...args) {
  let count = 0
  for (const call of calls) {
    if (call.length === args.length && args.every((arg, at) => isDeepStrictEqual(call[at], arg))) count++
  }
  checkCount(count, times)
}

module.exports = { TOTAL, checkOut, savedOrder, priceOf, checkCount, checkCalls }
