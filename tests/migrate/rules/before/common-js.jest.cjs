'use strict'

const { mock } = require('jest-mock-extended')
const { price } = require('./basket.js')
const prices = require('./prices.js')

jest.mock('./prices.js', () => ({ priceOf: jest.fn() }))

test('a file with require', () => {
  const mailer = mock()
  prices.priceOf.mockReturnValue(10)
  mailer.send(price('tea'))
  expect(mailer.send).toHaveBeenCalledWith(10)
})
