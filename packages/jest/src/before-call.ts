import type { TestBody } from './circus.js'

/**
 * The same function to Jest, with its length and kind. Looking up a trap runs `prepare`, and finding none makes the
 * call go straight through, so no frame of ours is in the stacks of the test's errors.
 */
export function beforeCall(body: TestBody, prepare: () => void): TestBody {
  return new Proxy(body, {
    get apply() {
      prepare()
      return undefined
    },
  })
}
