// The promise of a stub's body is watched for failed assertions. tests/process/unhandled-rejections.test.js shows that
// its unhandled rejection stays as it is.
import { beginTest, endTest, expect, fake, stub, test } from './runner.js'

function jobWith(body) {
  const job = fake('Job')
  stub(job, 'go').andCall(body)
  return job
}

async function failLater() {
  await 1
  await 2
  expect('sent').toBe('saved')
}

const pause = () => new Promise((resolve) => setTimeout(resolve))

test.each([
  ['Promise.resolve', failLater, (promise) => Promise.resolve(promise).catch(() => {})],
  ['Promise.allSettled', failLater, (promise) => Promise.allSettled([promise])],
  ['finally', failLater, (promise) => promise.finally(() => {}).catch(() => {})],
  [
    'a read of its constructor',
    failLater,
    async (promise) => promise.constructor && (await 1, promise.catch(() => {})),
  ],
])(
  'an assertion that fails after an await fails the test, though swallowed through %s',
  async (_, body, swallow) => {
    const handle = beginTest()
    await swallow(jobWith(body).go())
    await pause()
    expect(() => endTest(handle)).toThrow(/saved/)
  },
)

test('the promise keeps its identity and its timing, and has no property of ours once it is awaited', async () => {
  const [plain, watched, order] = [Promise.resolve('plain'), Promise.resolve('watched'), []]
  const given = jobWith(() => watched).go()
  expect([given === watched, Promise.resolve(given) === watched, given.constructor]).toEqual([
    true,
    true,
    Promise,
  ])
  await Promise.all([given, plain].map(async (promise) => order.push(await promise)))
  expect([order, Object.getOwnPropertyNames(given)]).toEqual([['watched', 'plain'], []])
})
