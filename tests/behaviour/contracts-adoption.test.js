// The two ways in which the adoption guide names an object of mocks keep what a suite's tests mean.
import { beforeEach, describe, expect, fake, mocker, test } from './runner.js'

const WAYS = {
  'the plain object': (data, mocks) => ({ ...data, ...mocks }),
  'a partial fake': (data, mocks) => fake.partial('Config', { ...data, ...mocks }),
  'a plain object with wrapped mocks': (data, mocks) => ({ ...data, ...fake.partial('Config', mocks) }),
}

describe.each(Object.keys(WAYS))('%s', (way) => {
  let config
  beforeEach(() => {
    config = WAYS[way]({ debug: false, limits: { max: 1 } }, { load: mocker.fn() })
  })

  test('shows what is assigned, added and deleted later', () => {
    config.debug = true
    config.limits.max = 2
    Object.assign(config, { level: 'warn' })
    expect([config.debug, config.limits.max, config.level]).toEqual([true, 2, 'warn'])
    delete config.debug
    expect([config.debug, 'debug' in config]).toEqual([undefined, false])
  })

  test('has no name that it was not given', () => {
    expect([config.verbose, Object.keys(config)]).toEqual([undefined, ['debug', 'limits', 'load']])
    expect(JSON.stringify(config)).toBe('{"debug":false,"limits":{"max":1}}')
  })

  test('lets its mocks be programmed, asserted on, cleared and replaced', () => {
    config.load.mockImplementation(function () {
      return this.debug
    })
    config.debug = true
    expect(config.load('app.json')).toBe(true)
    expect(config.load).toHaveBeenCalledWith('app.json')
    mocker.clearAllMocks()
    expect(config.load).not.toHaveBeenCalled()
    config.load = mocker.fn(() => 'new')
    expect(config.load()).toBe('new')
  })

  test('equals its own data', () => {
    expect(config).toEqual({ debug: false, limits: { max: 1 }, load: expect.any(Function) })
    expect(config).toMatchObject({ debug: false })
  })
})
