// No name that the user gives can colour a terminal or start a line of a message.
import {
  anyInstance,
  arg,
  beginTest,
  call,
  configure,
  describe,
  endTest,
  enforce,
  expect,
  explain,
  fake,
  fakeClass,
  fakeFunction,
  fakeModule,
  hide,
  replace,
  restrict,
  role,
  spy,
  stub,
  stubChain,
  test,
  times,
  verify,
  verifyOrder,
} from './runner.js'
import { asTest, failureFor, having } from './support.js'

const NAME = 'A\x1b[2J\n::error::\r\x9b\u2028x'
const SYMBOL = Symbol(NAME)

const named = (target) => Object.defineProperty(target, 'name', { value: NAME })
const namedFunction = () => named(() => false)
const namedClass = (Base = Object) =>
  named(
    class extends Base {
      static open() {}
      send() {}
    },
  )
const instanceOf = (Class, fields) => Object.assign(new Class(), fields)
const differing = (actual, expected) => failureFor(actual, expected).message
const refusing = (issue) => ({
  '~standard': { version: 1, vendor: NAME, validate: () => ({ issues: [issue] }) },
})

function withCall(target, member = 'send', ...args) {
  target[member](...args)
  return target
}

/** Gives the notes on a test that fails after `work`. */
function notesAfter(work) {
  const [handle, error] = [beginTest(), new Error('wrong')]
  work()
  endTest(handle, error)
  return error.message
}

/** Each route throws its message, or returns it. */
const ROUTES = {
  'a fake': {
    'a missing call': () => verify(fake(NAME)).received('send'),
    'a negation': () => verify(withCall(fake(NAME))).neverReceived('send'),
    'nothing else': () => verify(withCall(fake(NAME))).receivedNothingElse(),
    'an order': () => verifyOrder(call(fake(NAME), 'send')),
    'a strict call': () => asTest(() => fake.strict(NAME).send()),
    'an unmet stub': () => asTest(() => stub(fake(NAME), 'send').andReturn(1).expected()),
    'an explanation': () => explain(fake(NAME)),
    'a value': () => differing(fake(NAME), 1),
    'a nested fake': () => verify(fake.nested(NAME).user).received('find'),
    'a function fake': () => verify(fakeFunction(NAME)).received('()'),
    "the runner's API": () => fakeFunction(NAME).mockReturnValue(1),
    'a module': () => verify(fakeModule({ send() {} }, NAME).send).received('()'),
    'a note': () => notesAfter(() => stub(withCall(fake(NAME)), 'send').andReturn(1)),
    'a swallowed error': () =>
      asTest(() => {
        const target = fake(NAME)
        stub(target, 'send').andYield()
        target.send()
      }),
  },
  ...Object.fromEntries(
    Object.entries({ 'a member': NAME, 'a symbol': SYMBOL }).map(([kind, key]) => [
      kind,
      {
        'a missing call': () => verify(fake('Sink')).received(key),
        'an unknown member': () => stub(fake(class Sink {}), key),
        'a missing real member': () => stub({}, key),
        'an unwatched member': () => verify(spy({ send() {}, [key]: 1 })).received(key),
        'a hidden member': () => hide(Object.freeze({ [key]: 1 }), key),
        'a replaced member': () => replace({}, key, 1),
        'a list of calls': () => verify(withCall(spy({ [key]() {} }), key)).receivedNothingElse(),
        'a key of an argument': () => differing({ [key]: 1 }, { [key]: 2 }),
        'a role that is not implemented': () => restrict({}, role('Sink', { [key]: {} })),
        'a path in a schema': () => differing(1, arg.conforming(refusing({ message: 'no', path: [key] }))),
      },
    ]),
  ),
  'a name in a string': {
    'a suggestion': () => verify(withCall(fake('Sink'), NAME)).received(`${NAME}s`),
    'a name with brackets': () => verify(fake('Sink')).received(`${NAME}()`),
    'a path': () => verify(fake.nested('db')).received(`${NAME}.find`),
    'a chain': () => stubChain(fake('Sink'), `${NAME}..find`),
    'a setting': () => configure({ [NAME]: true }),
    'a count': () => expect(having()).toHaveReceived('take')[NAME](),
    'a held fake': () =>
      verify({ [NAME]: { send: withCall({ fn: fakeFunction() }, 'fn').fn } }).receivedNothingElse(),
    'a description': () =>
      differing(
        1,
        arg.where(() => false, NAME),
      ),
    'a predicate that throws': () =>
      verify(having(1)).received(
        'take',
        arg.where((value) => value(), NAME),
      ),
    'a tag': () => verify(spy({ [Symbol.toStringTag]: NAME, send() {} })).received('send'),
    'a foreign matcher': () =>
      differing(1, { asymmetricMatch: () => false, toAsymmetricMatcher: () => NAME }),
    'a string': () => differing(NAME, 1),
    'a symbol as a value': () => differing(SYMBOL, 1),
  },
  'a class': {
    'its fake': () => verify(fake(namedClass())).received('send'),
    'an unknown member': () => stub(fake(namedClass()), 'other'),
    'a static member': () => stub(fake(namedClass()), 'open'),
    'its stand-in': () => verify(fakeClass(namedClass())).received('new()'),
    'an instance': () => verify(spy(instanceOf(namedClass()))).received('send'),
    'any instance': () => verify(spy(anyInstance(namedClass()))).received('send'),
    'a member of its instances': () => stub(namedClass(), 'send'),
    'a static member of an instance': () => stub(instanceOf(namedClass()), 'open'),
    'a value': () => differing(instanceOf(namedClass(), { a: 1 }), 1),
    'another class': () => differing({ a: 1 }, instanceOf(namedClass(), { a: 1 })),
    'incomparable instances': () => {
      const Class = namedClass()
      const make = () => instanceOf(Class, { run: () => {} })
      verify(having(make())).neverReceived('take', make())
    },
    'an error as an answer': () => {
      const target = fake()
      stub(target, 'send').andThrow(namedClass(Error))
      return explain(target)
    },
    'a role that it lacks': () => verify(namedClass()).implements(role('Sink', { close: {} })),
    'a role that its instance lacks': () => restrict(instanceOf(namedClass()), role('Sink', { close: {} })),
    'a role without members': () => role(named(class {})),
  },
  'a function': {
    'a value': () => differing(namedFunction(), 1),
    'a predicate': () => differing(1, arg.where(namedFunction())),
    'a count': () => verify(having()).receivedTimes(times.where(namedFunction()), 'take'),
    'a spy': () => spy(namedFunction()),
    'a stub': () => stub(namedFunction()),
  },
  'a role': {
    'its fake': () => stub(fake(role(NAME, { send: {} })), 'other'),
    'an arity': () => asTest(() => fake(role(NAME, { send: { arity: 1 } })).send()),
    'a wrong rule': () => role(NAME, { send: 1 }),
    'wrong options': () => role(NAME, { send: {} }, { strictArity: 1 }),
    'an unknown option': () => role('Sink', { send: { [NAME]: 1 } }),
    'a clash': () => role('Sink', { 'get send': {} }, { extends: [role(NAME, { send: {} })] }),
    'a missing member': () => verify({}).implements(role('Sink', { [NAME]: {} })),
    'an object': () => verify({}).implements(role(NAME, { send: {} })),
    'a class': () => enforce(class {}, role(NAME, { send: {} })),
    'a restriction': () => restrict({ send() {}, other() {} }, role(NAME, { send: {} })).other(),
    'a matcher': () => differing(1, arg.implementing(role(NAME, { send: {} }))),
  },
  'a signature': {
    'a missing member': () => verify(instanceOf(namedClass())).fulfills('Sink#close()'),
    'a result': () => verify({ send: () => ({ [NAME]: 1 }) }).fulfills('Sink#send()=>number'),
    'an argument': () =>
      verify({ send() {} }).fulfills('Sink#send({ id: number })', instanceOf(namedClass(), { [NAME]: 1 })),
    'one that does not parse': () => verify({ send() {} }).fulfills(NAME),
  },
}

function messageOf(route) {
  try {
    return route()
  } catch (error) {
    return error.message
  }
}

describe.each(Object.keys(ROUTES))('the name of %s is escaped in', (kind) => {
  test.each(Object.keys(ROUTES[kind]))('%s', (route) => {
    const message = messageOf(ROUTES[kind][route])
    expect(message).toMatch(/\\(?:u001b|x1B)\[2J/)
    expect(message.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Zl}]/u)
    expect(message).not.toMatch(/^::error/m)
  })
})

test('a name reads as its escapes', () => {
  expect(messageOf(() => verify(fake('A\x1b\nB')).received('m\r'))).toBe(
    'Expected A\\u001b\\u000aB to have received m\\u000d.\nIt received no calls at all.',
  )
})

test('the fake and its methods keep the names that they were given', () => {
  expect([fakeFunction(NAME).name, fake('Sink')[NAME].name, role(NAME, { send: {} }).name]).toEqual([
    NAME,
    NAME,
    NAME,
  ])
})
