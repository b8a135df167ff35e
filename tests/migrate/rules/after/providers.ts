import { fake, stub } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { Clock } from './shop.js'

/** As much of Nest's testing module as the rule needs. */
function compile(providers: { provide: unknown; useValue: unknown }[]) {
  return { get: <T>(token: new () => T) => providers.find(({ provide }) => provide === token)?.useValue as T }
}

test('a provider', () => {
  const app = compile([{ provide: Clock, useValue: fake.partial<Clock>('Clock', { now: () => 3 }) }])
  const clock = app.get(Clock)
  expect(clock.now()).toBe(3)
  stub(clock.now).andReturn(4)
  expect(clock.now()).toBe(4)
})
