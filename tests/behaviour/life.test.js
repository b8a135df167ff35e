import {
  afterEach,
  arg,
  beforeAll,
  beforeEach,
  beginTest,
  callsTo,
  configure,
  describe,
  endTest,
  expect,
  fake,
  reset,
  spy,
  stub,
  test,
} from './runner.js'
import { asTest, failure, misuse, swallow } from './support.js'

const shared = fake('Shared', { mode: 'given' })
const real = { ping: () => 'real', kept: () => 'real' }
const captor = arg.captor()
stub(shared, 'load').andReturn('module')
shared.boot()

describe.each([1, 2])('round %s', (round) => {
  let local

  beforeAll(() => {
    stub(real, 'kept').andReturn('beforeAll')
    shared.prepare(round)
  })

  beforeEach(() => {
    stub(shared, 'find').with(arg.any()).andReturn('beforeEach')
  })

  afterEach(() => {
    expect(shared).toHaveReceived('save').once()
    expect(real).toHaveReceived('ping').once()
    expect(local.close()).toBe('closed')
    shared.tearDown()
  })

  test.each([1, 2])(
    'test %s starts with what the module and beforeAll did, and nothing of an earlier test',
    () => {
      expect(callsTo(shared).map(({ member }) => member)).toEqual(['boot', ...Array(round).fill('prepare')])
      expect([shared.load(), shared.save(), shared.mode, shared.then, shared.find(1)]).toEqual([
        'module',
        undefined,
        'given',
        undefined,
        'beforeEach',
      ])
      expect([real.ping(), real.kept(), captor.values]).toEqual(['real', 'beforeAll', []])
      expect(misuse(() => expect(real).toHaveReceived('ping'))).toMatch(
        /^'ping' of the object is not watched/,
      )
      expect(shared).toHaveReceived('boot').once()

      local = fake()
      stub(local, 'close').andReturn('closed')
      stub(shared, 'load').andReturn('test')
      stub(shared, 'save').andReturn('test')
      stub(shared, 'then').andReturn()
      stub(shared, 'find').with(captor).andReturn('test')
      stub(real, 'ping').andReturn('test')
      stub(real, 'kept').andReturn('test')
      shared.mode = 'assigned'
      expect([shared.load(), shared.find(1), real.ping(), real.kept()]).toEqual([
        'test',
        'test',
        'test',
        'test',
      ])
    },
  )
})

describe('beginTest and endTest', () => {
  test('stubs stop at the end, and calls stay until the next test begins', () => {
    const [mailer, tool] = [fake(), { run: () => 'real' }]
    let own
    asTest(() => {
      own = fake()
      stub(own, 'send').andReturn(true)
      stub(mailer, 'send').andReturn(true)
      stub(mailer, 'get port').andReturn(25)
      mailer.send(mailer.port)
      spy(tool).run()
    })
    expect(mailer).toHaveReceived('get port').once()
    expect(tool).toHaveReceived('run').once()
    expect([mailer.send(), own.send()]).toEqual([undefined, true])
    asTest(() => {
      expect(mailer).not.toHaveReceived('send', 25)
      expect(own.send()).toBeUndefined()
    })
  })

  test('what one test accounted for, the next must account for again', () => {
    const mailer = fake()
    mailer.boot()
    asTest(() => expect(mailer).toHaveReceived('boot'))
    asTest(() => expect(mailer).not.toHaveReceivedNothingElse())
  })

  test('nothing is undone while an overlapping test runs, and a test begun later starts clean', () => {
    const [mailer, tool] = [fake(), { run: () => 'real' }]
    const first = beginTest()
    stub(tool, 'run').andReturn('stubbed')
    mailer.send()
    const second = beginTest()
    endTest(first)
    expect(tool.run()).toBe('stubbed')
    expect(mailer).toHaveReceived('send').once()
    const third = beginTest()
    endTest(second)
    expect(mailer).toHaveReceivedTimes(0, 'send')
    endTest(third)
    expect(tool.run()).toBe('real')
  })

  test('among overlapping tests, a debt goes to the one that made the fake', () => {
    const guilty = beginTest()
    const mailer = fake.strict('Mailer')
    const innocent = beginTest()
    swallow(() => mailer.send())
    endTest(innocent)
    expect(failure(() => endTest(guilty))).toMatch(/^The strict fake Mailer received send\(\)/)
    endTest(guilty)
  })

  test('a reset forgets what was set up outside its test, until that test ends', () => {
    const clock = fake()
    stub(clock, 'now').andReturn(1)
    clock.boot()
    asTest(() => {
      reset(clock)
      Object.defineProperty(clock, 'zone', { value: 'UTC' })
      expect([callsTo(clock), clock.now()]).toEqual([[], undefined])
    })
    asTest(() => expect([callsTo(clock).length, clock.now(), Object.keys(clock)]).toEqual([1, 1, ['now']]))
  })

  test(".expected on a longer-lived stub counts only this test's uses", () => {
    const clock = fake()
    const now = stub(clock, 'now').andReturn(1)
    asTest(() => clock.now())
    expect(failure(() => asTest(() => now.expected()))).toContain('but it was never used')
  })

  test('ending one test twice, while an earlier one is left running, is misuse', () => {
    const [parent, child] = [beginTest(), beginTest()]
    endTest(child)
    expect(misuse(() => endTest(child))).toMatch(
      /^This test has ended already, .* keep each test's handle apart\.$/,
    )
    endTest(parent)
  })

  test('objects are restored even when the end throws', () => {
    const tool = { run: () => 'real' }
    failure(() => asTest(() => stub(tool, 'run').andReturn('stubbed').expected()))
    expect(tool.run()).toBe('real')
  })

  test('endTest takes only what beginTest gave', () => {
    expect(misuse(() => endTest())).toBe('endTest takes what beginTest() returned, but got undefined.')
  })
})

test('configure refuses a bad setting, and then changes nothing', () => {
  expect(misuse(() => configure({ absent: ['send'], checkArty: false }))).toBe(
    "configure has no setting 'checkArty'. Did you mean 'checkArity'? It has snapshotArguments, checkArity, failUnusedStubs, notes, absent.",
  )
  expect(misuse(() => configure({ absent: 'send' }))).toBe(
    'configure takes an array of member names for absent, but got "send".',
  )
  expect(typeof fake().send).toBe('function')
})
