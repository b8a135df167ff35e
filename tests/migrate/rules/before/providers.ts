import { expect, test, vi } from 'vitest'
import { Clock } from './shop.js'

/** As much of Nest's testing module as the rule needs. */
function compile(providers: { provide: unknown; useValue: unknown }[]) {
  return { get: <T>(token: new () => T) => providers.find(({ provide }) => provide === token)?.useValue as T }
}

test('a provider', () => {
  const app = compile([{ provide: Clock, useValue: { now: vi.fn().mockReturnValue(3) } }])
  const clock = app.get(Clock)
  expect(clock.now()).toBe(3)
  vi.mocked(clock.now).mockReturnValue(4)
  expect(clock.now()).toBe(4)
})
