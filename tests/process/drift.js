// Each row: its name; the real class's members; a consumer's test of the fake `f`; the real one's test of `real`;
// and for a drift, the difference that the report gives. The class is `C`.

export const PRELUDE = `
export class Receipt { constructor(id) { this.id = id } total() { return 1 } }
export class GiftReceipt extends Receipt {}
export class Refund { constructor(id) { this.id = id } }
export class Declined extends Error {}
export class Mailer { send() {} }
export const Sender = role('Sender', { send: {} })
export const swallow = async (work) => { try { await work() } catch {} }
`

const answers = (answer) => `stub(f, 'm').${answer}; await swallow(() => f.m(1))`
const CALL = 'await swallow(() => real.m(2))'
const RESOLVES_ID = answers("andResolve({ id: 'r1' })")
const differs = (place, stubbed, real) => `${place} is ${stubbed} in the stub, but ${real} in the real call`
const passes = (place, passed, real) =>
  `${place} is ${passed} in the fake's call, but ${real} in the real call`

export const DRIFT = [
  [
    'a renamed field',
    "async m() { return { ref: 'a' } }",
    RESOLVES_ID,
    CALL,
    differs('id of the answer', 'string', 'missing'),
  ],
  [
    'a field of another type',
    'async m() { return { id: 1 } }',
    RESOLVES_ID,
    CALL,
    differs('id of the answer', 'string', 'number'),
  ],
  [
    'null for an object',
    'async m() { return null }',
    RESOLVES_ID,
    CALL,
    differs('the answer', '{ id: string }', 'null'),
  ],
  [
    'a rejection for a value',
    'async m() { throw new Declined() }',
    RESOLVES_ID,
    CALL,
    'the stub returns Promise<{ id: string }>, but the real call rejects Declined',
  ],
  [
    'undefined for null',
    'm() {}',
    answers('andReturn(null)'),
    CALL,
    differs('the answer', 'null', 'undefined'),
  ],
  [
    'a method that became async',
    'async m() { return 1 }',
    answers('andReturn(1)'),
    CALL,
    differs('the answer', 'number', 'Promise<number>'),
  ],
  [
    'a method that is async no more',
    'm() { return 1 }',
    answers('andResolve(1)'),
    CALL,
    differs('the answer', 'Promise<number>', 'number'),
  ],
  [
    'another error class',
    'm() { throw new TypeError() }',
    answers('andThrow(RangeError)'),
    CALL,
    differs('the error', 'RangeError', 'TypeError'),
  ],
  [
    'a less specific error',
    'async m() { throw new Error() }',
    answers('andReject(Declined)'),
    CALL,
    differs('the error', 'Declined', 'Error'),
  ],
  [
    'a rejection for a throw',
    'async m() { throw new Declined() }',
    answers('andThrow(Declined)'),
    CALL,
    'the stub throws Declined, but the real call rejects Declined',
  ],
  [
    'null for an error',
    'm() { return null }',
    answers('andThrow(Declined)'),
    CALL,
    'the stub throws Declined, but the real call returns null',
  ],
  [
    'a string for a date',
    "m() { return { at: '2020' } }",
    answers('andReturn({ at: new Date() })'),
    CALL,
    differs('at of the answer', 'Date', 'string'),
  ],
  [
    'a renamed field deep down',
    'm() { return { a: { b: { d: 1 } } } }',
    answers('andReturn({ a: { b: { c: 1 } } })'),
    CALL,
    differs('a.b.c of the answer', 'number', 'missing'),
  ],
  [
    'a page for an array',
    'm() { return { items: [] } }',
    answers('andReturn([1])'),
    CALL,
    differs('the answer', 'number[]', '{ items: [] }'),
  ],
  [
    'other items',
    'm() { return [{ ref: 1 }] }',
    answers('andReturn([{ id: 1 }])'),
    CALL,
    differs('[].id of the answer', 'number', 'missing'),
  ],
  [
    'other items, beside an empty array',
    'm(n) { return n ? [{ ref: 1 }] : [] }',
    answers('andReturn([{ id: 1 }])'),
    'real.m(0); real.m(1)',
    differs('[].id of the answer', 'number', 'missing'),
  ],
  [
    'a Set for an array',
    'm() { return new Set([1]) }',
    answers('andReturn([1])'),
    CALL,
    differs('the answer', 'number[]', 'Set<number>'),
  ],
  [
    "a Map's values",
    "m() { return new Map([['a', 1n]]) }",
    answers("andReturn(new Map([['b', 1]]))"),
    CALL,
    differs('[value] of the answer', 'number', 'bigint'),
  ],
  [
    'another class',
    'm() { return new Refund(1) }',
    answers('andReturn(fake(Receipt))'),
    CALL,
    differs('the answer', 'Receipt', 'Refund'),
  ],
  [
    'plain data for an instance',
    'm() { return { id: 1 } }',
    answers('andReturn(new Receipt(1))'),
    CALL,
    differs('the answer', 'Receipt', '{ id: number }'),
  ],
  [
    'what does not play the role',
    'm() { return new Refund(1) }',
    answers('andReturn(fake(Sender))'),
    CALL,
    differs('send of the answer', 'function', 'missing'),
  ],
  [
    'an argument of another type',
    'm() {}',
    'f.m(1)',
    "real.m('1')",
    passes('argument 1', 'number', 'string'),
  ],
  [
    'one more argument',
    'm() {}',
    'f.m(1)',
    "real.m(1, 'EUR')",
    "the fake's call has 1 argument, but the real call had 2",
  ],
  [
    'swapped arguments',
    'm() {}',
    "f.m(1, 'EUR')",
    "real.m('EUR', 1)",
    passes('argument 1', 'number', 'string'),
  ],
  [
    'a new field in an argument',
    'm() {}',
    'f.m({ a: 1 })',
    'real.m({ a: 1, b: 2 })',
    passes('b of argument 1', 'missing', 'number'),
  ],
  [
    "a getter's type",
    "get p() { return '1' }",
    "stub(f, 'get p').andReturn(1); f.p",
    'real.p',
    differs('the answer', 'number', 'string'),
  ],
  ["a field's type", "p = '1'; m() {}", 'fake(C, { p: 1 }).p', '', differs('the answer', 'number', 'string')],
  [
    'a computed answer',
    "async m() { return { ref: 'a' } }",
    answers("andCall(async () => ({ id: 'r1' }))"),
    CALL,
    differs('id of the answer', 'string', 'missing'),
  ],
  [
    'a given body',
    'm() { return 1 }',
    "fake(C, { m: () => 'a' }).m(1)",
    CALL,
    differs('the answer', 'string', 'number'),
  ],
  [
    'a later answer of a sequence',
    'm() { return 1 }',
    answers('andReturn(1, null); f.m(1)'),
    CALL,
    differs('the answer', 'null', 'number'),
  ],
  [
    'a static',
    'static s() { return 1 }',
    "const S = fakeClass(C); stub(S, 's').andReturn(null); S.s()",
    'witness(C); C.s()',
    differs('the answer', 'null', 'number'),
  ],
  [
    'a constructor',
    'm() {}',
    "new (fakeClass(C))('key')",
    "new (witness(C))({ key: 'k' })",
    passes('argument 1', 'string', '{ key: string }'),
  ],
  [
    'a stub on any instance',
    'm() { return 1 }',
    "stub(anyInstance(C), 'm').andReturn('a'); new C().m(1)",
    CALL,
    differs('the answer', 'string', 'number'),
  ],
  [
    'a stub on a real instance',
    'm() { return 1 }',
    "const c = new C(); stub(c, 'm').andReturn('a'); c.m(1)",
    CALL,
    differs('the answer', 'string', 'number'),
  ],
  [
    'an exact answer',
    "m() { return { state: 'PAID' } }",
    answers("andReturn({ state: 'paid' }).exact()"),
    'real.m(1)',
    'the shapes fit, but the values differ at answer.state',
  ],
  [
    'an exact answer to another argument',
    'm(n) { return n }',
    answers('andReturn(2).exact()'),
    'real.m(1); real.m(2)',
    'the shapes fit, but the values differ at answer',
  ],
]

export const HARMLESS = [
  ['other sample data', "async m() { return { id: 'zzz' } }", RESOLVES_ID, CALL],
  ['a new field in the answer', "async m() { return { id: 'a', fee: 1 } }", RESOLVES_ID, CALL],
  ['another order of keys', 'm() {}', 'f.m({ a: 1, b: 2 })', 'real.m({ b: 3, a: 4 })'],
  ['an instance for plain data', "async m() { return new Receipt('a') }", RESOLVES_ID, CALL],
  ['a subclass', 'm() { return new GiftReceipt(1) }', answers('andReturn(new Receipt(1))'), CALL],
  [
    'a more specific error',
    'async m() { throw new Declined() }',
    answers("andReject(new Error('no'))"),
    CALL,
  ],
  ["another error's message", "m() { throw new Declined('b') }", answers("andThrow(Declined, 'a')"), CALL],
  [
    'a fake for an instance',
    'm() { return new Receipt(1) }',
    "stub(f, 'm').andReturn(fake(Receipt)); f.m(fake(Receipt))",
    'real.m(new GiftReceipt(1))',
  ],
  [
    "a role's fake for what plays it",
    'm() { return new Mailer() }',
    "stub(f, 'm').andReturn(fake(Sender)); f.m(new Mailer())",
    'real.m(fake(Sender))',
  ],
  [
    "an interface's fake for any object",
    'm() { return { id: 1 } }',
    answers("andReturn(fake('Ticket', { id: 2 }))"),
    CALL,
  ],
  ['an empty array in the stub', 'm() { return [1] }', answers('andReturn([])'), CALL],
  ['an empty array from the real one', 'm() { return [] }', answers('andReturn([1])'), CALL],
  ['more items, and more kinds of them', 'm() { return [1, 2, null] }', answers('andReturn([7])'), CALL],
  [
    'a trailing undefined, and an undefined field',
    'm() {}',
    'f.m({ a: 1, b: undefined }, undefined)',
    'real.m({ a: 1 })',
  ],
  [
    'a new outcome beside the old one',
    'm(n) { if (n < 0) throw new Declined(); return n }',
    answers('andReturn(1)'),
    'real.m(1); await swallow(() => real.m(-1))',
  ],
  [
    'a new method, and an unused stub',
    'm() { return 1 } n() { return 1 }',
    `stub(f, 'n').andReturn('wrong'); ${answers('andReturn(1)')}`,
    CALL,
  ],
  ['any answer to an unstubbed call', 'm() { return 1 }', 'f.m(1)', CALL],
  ['a thenable for a promise', "m() { return { then: (give) => give({ id: 'a' }) } }", RESOLVES_ID, CALL],
  [
    'a frozen instance',
    'constructor() { Object.freeze(this) } m() { return 1 }',
    answers('andReturn(1)'),
    CALL,
  ],
  ['an argument that the call changes', 'm(list) { list.push(null) }', 'f.m([1])', 'real.m([2])'],
  [
    'a cycle',
    'm() { const a = { n: 1 }; a.self = a; return a }',
    `const a = { n: 2 }; a.self = a; ${answers('andReturn(a)')}`,
    CALL,
  ],
  [
    'a new field beside exact values',
    "m() { return { state: 'paid', fee: 3 } }",
    answers("andReturn({ state: 'paid' }).exact()"),
    'real.m(5); real.m(1)',
  ],
]
