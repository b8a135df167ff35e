import sinon from 'sinon'
import { checkCount, checkOut, savedOrder } from './shared.cjs'

// A sample makes thousands of fakes between two clean-ups.
sinon.leakThreshold = Infinity

export function typical(times) {
  const shop = { price: sinon.stub(), save: sinon.spy() }
  shop.price.withArgs('tea').returns(3)
  shop.price.withArgs('cake').returns(5)
  const total = checkOut(shop)
  sinon.assert.callCount(shop.price.withArgs('tea'), times)
  sinon.assert.calledOnceWithExactly(shop.save, savedOrder())
  return total
}

export function create() {
  const double = { send: sinon.stub() }
  return {
    double,
    answer: (argument, value) => double.send.withArgs(argument).returns(value),
    // Not `withArgs`, which would keep its count from one check to the next.
    check(times, ...args) {
      const matching = double.send.getCalls().filter((call) => call.calledWithExactly(...args))
      checkCount(matching.length, times)
    },
  }
}

export function tidy() {
  sinon.restore()
}
