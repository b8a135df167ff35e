import { fakeFunction } from '@truefake/vitest'

export function newMailer() {
  return { send: fakeFunction('send'), isUp: fakeFunction('isUp') }
}
