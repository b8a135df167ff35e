'use strict'

const { fake, stub } = require('@truefake/jest')
const { price } = require('./basket.js')
const prices = require('./prices.js')

jest.mock('./prices.js', () => ({ priceOf: require('@truefake/jest').fakeFunction('priceOf') }))

test('a file with require', () => {
  const mailer = fake('mailer')
  stub(prices.priceOf).andReturn(10)
  mailer.send(price('tea'))
  expect(mailer.send).toHaveBeenCalledWith(10)
})
