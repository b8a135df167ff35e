// What contracts do with or without a reporter.
import {
  anyInstance,
  beginTest,
  describe,
  endTest,
  expect,
  fake,
  fulfills,
  mocker,
  stipulate,
  stub,
  test,
  verify,
  witness,
} from './runner.js'
import { Account, failure, firstFrame, lines, misuse, Savings } from './support.js'

class NotFound extends Error {}

class Item {
  static #count = 0
  static next() {
    return ++this.#count
  }

  createdAt = new Date()

  constructor(id) {
    this.id = id
  }

  save(name) {
    if (!name) throw new RangeError('No name.')
    return { id: 1, tags: ['a', null] }
  }

  async load(id) {
    if (id < 0) throw new NotFound('Gone.')
    return id ? new Item(id) : null
  }

  *[Symbol.iterator]() {}
}

describe('toFulfill', () => {
  test.each([
    ['Item#get createdAt=>Date'],
    ['Item#set id(number)', 2],
    ['Item#save(string)', 'a'],
    ['Item#save(string)=>{ id: number }', 'a'],
    [' Item # save ( string , ) => { \'tags\' : Array< null|string > ; "id":number, note?: string } ', 'a'],
    ['Item#save(string)=>object', 'a'],
    ['Item#save(unknown)=>unknown', 'a'],
    ['Item#save() throws RangeError'],
    ['Item#save(null) throws Error', null],
    ['Item#"[Symbol.iterator]"()'],
    ['Item#save(string)=>{ tags: object }', 'a'],
    ['Storable#save(string)', 'a'],
  ])('passes at once for %s', (signature, ...args) => {
    expect(expect(new Item(1)).toFulfill(signature, ...args)).toBeUndefined()
  })

  test.each([
    ['Item#load(number)=>Promise<Item>', 1],
    ['Item#load(number)=>Promise<{ id: number }>', 1],
    ['Item#load(number)=>Promise<Item | null>', 0],
    ['Item#load(number) rejects NotFound', -1],
    ['Item#load(number)', 1],
  ])('gives a promise for %s', async (signature, ...args) => {
    expect(
      await expect(new Item())
        .toFulfill(signature, ...args)
        .then(() => 'passed'),
    ).toBe('passed')
  })

  test('covers statics and construction, with verify too', () => {
    verify(Item).fulfills('Item.next()=>number')
    verify(Item).fulfills('Item.new(number)=>Item', 1)
    expect(Savings).toFulfill('new Savings(string)=>Account', 'ann')
  })

  test('makes the call once, with the values', () => {
    const account = new Account()
    expect(account).toFulfill('Account#deposit(number)=>number', 5)
    expect(account.balance).toBe(5)
  })

  test('a failure shows the real call and the difference', () => {
    expect(failure(() => expect(new Item()).toFulfill('Item#save(string)=>{ tags: string[] }', 'a'))).toBe(
      lines(
        'Expected this Item to fulfill Item#save(string)=>{ tags: string[] }.',
        'The real call returns { id: 1, tags: ["a", null] }:',
        '',
        '  Item#save(string)=>{ id: number, tags: (null | string)[] }',
        '',
        'The difference: tags[] of the answer is string in the signature, but null in the real call.',
      ),
    )
  })

  test('an error that the signature does not name fails it, and so does a missing member', () => {
    expect(failure(() => expect(new Item()).toFulfill('Item#save()'))).toContain(
      'The real call throws RangeError("No name.")',
    )
    expect(failure(() => expect(new Item()).toFulfill('Item#store()'))).toBe(
      'Expected this Item to fulfill Item#store().\nIt has no method store.',
    )
    expect(failure(() => expect(new Item()).toFulfill('Item#get createAt=>undefined'))).toContain(
      "It has no property createAt. Did you mean 'createdAt'?",
    )
  })

  test("a promise's failure rejects, at the user's line", async () => {
    for (const [signature, id, part] of [
      [
        'Item#load(number)=>Promise<Item>',
        0,
        'the answer is Item in the signature, but null in the real call',
      ],
      [
        'Item#load(number)=>Promise<Item>',
        -1,
        'the signature returns Promise<Item>, but the real call rejects NotFound',
      ],
      ['Item#load(number)', -1, 'The real call rejects NotFound("Gone.")'],
    ]) {
      const error = await expect(new Item())
        .toFulfill(signature, id)
        .catch((caught) => caught)
      expect(error.message).toContain(part)
      expect(firstFrame(error.stack)).toContain('contracts.test.js')
    }
  })

  test('a promise where the signature has none fails at once', () => {
    expect(failure(() => expect(new Item()).toFulfill('Item#load(number)=>Item', -1))).toContain(
      'the answer is Item in the signature, but Promise<unknown> in the real call',
    )
  })

  test('.not is the complement', async () => {
    expect(new Item()).not.toFulfill('Item#get createdAt=>string')
    await expect(new Item()).not.toFulfill('Item#load(number)=>Promise<null>', 1)
    expect(failure(() => expect(new Item(1)).not.toFulfill('Item#get id=>number'))).toContain(
      'not to fulfill Item#get id=>number.',
    )
    await expect(expect(new Item()).not.toFulfill('Item#load(number)=>Promise<Item>', 1)).rejects.toThrow(
      'not to fulfill',
    )
  })

  test('works after .resolves', async () => {
    await expect(Promise.resolve(new Item())).resolves.toFulfill('Item#load(number)=>Promise<Item>', 1)
    await expect(
      expect(Promise.resolve(new Item())).resolves.toFulfill('Item#load(number)=>Promise<null>', 1),
    ).rejects.toThrow('The difference')
  })

  test.each([[1], [0]])('a test that does not wait for it fails, whatever the verdict (%i)', async (id) => {
    const life = beginTest()
    expect(new Item()).toFulfill('Item#load(number)=>Promise<Item>', id)
    await new Promise((done) => setTimeout(done, 5))
    expect(misuse(() => endTest(life))).toBe(
      'The test ended without waiting for toFulfill, whose call gives a promise. Put await before it.',
    )
  })

  test('without expect too, that failure is at the line that made the call', async () => {
    const life = beginTest()
    verify(new Item()).fulfills('Item#load(number)=>Promise<Item>', 1)
    expect(() => endTest(life)).toThrow(
      expect.objectContaining({ stack: expect.stringMatching(/before it\.\n.*contracts\.test\.js/) }),
    )
  })

  test('misuse throws, under .not too', () => {
    const item = new Item()
    const refused = (subject, ...args) => misuse(() => expect(subject).not.toFulfill(...args))
    expect(refused(item, 1)).toBe(
      "toFulfill takes a signature, such as 'Item#load(number)=>Promise<Item>', but got 1.",
    )
    expect(refused(fake(Item), 'Item#save()')).toBe(
      'toFulfill calls the real collaborator, but got [Fake Item]. Pass a real instance or class.',
    )
    expect(refused(item, 'Item.next()')).toBe(
      'Item.member is a static member, but toFulfill got an instance. Pass the class, or write Item#member.',
    )
    expect(refused(Item, 'Item#save()')).toBe(
      'Item#member is a member of instances, but toFulfill got a class. Pass an instance, or write Item.member.',
    )
    expect(refused(item, 'Item#save(string)', 1)).toBe(
      "The arguments after the signature don't fit it: argument 1 is string in the signature, but number in the real call. Give one value for each of its types: toFulfill(signature, …values).",
    )
    expect(refused(item, 'Item#safe()')).toBe(
      "There is no call to make for Item#safe(). It has no method safe. Did you mean 'save'?",
    )
    expect(refused(item, 'Item#save(string)')).toContain(
      'the signature has 1 argument, but the real call had 0',
    )
  })

  test('refuses a member that is stubbed or mocked', () => {
    const [stubbed, mocked] = [new Item(), new Item()]
    stub(stubbed, 'save').andReturn(1)
    mocked.save = mocker.fn()
    stub(anyInstance(Item), 'load').andResolve(null)
    const message =
      'save is stubbed or mocked here, so calling it would show nothing about the real Item. Remove the stub or mock, or check the signature in another test.'
    expect(misuse(() => expect(stubbed).toFulfill('Item#save()'))).toBe(message)
    expect(misuse(() => expect({ save: fake().save }).toFulfill('Item#save()'))).toBe(message)
    expect(misuse(() => expect(mocked).toFulfill('Item#save()'))).toBe(message)
    expect(misuse(() => expect(new Item()).toFulfill('Item#load()'))).toContain('load is stubbed')
  })
})

describe('a malformed signature gets an error that points at the place', () => {
  test.each([
    ['Item#save=>string', 9, "expected '(' and the types of the arguments"],
    ['Item#save(string', 16, "expected ',' or ')'"],
    ['Item#save(1)', 10, 'expected a type, such as string or number, and not a value'],
    ['Item#save()=>true', 13, 'expected a type, such as string or number, and not a value'],
    ['Item#save()=>', 13, 'expected a type'],
    ['Item#save() -> string', 12, "expected '=>', 'throws', 'rejects' or the end"],
    ['Item#save()=>string number', 20, 'expected the end'],
    ['Item#save({ a: string, a: null })', 23, 'this field is there twice'],
    ['Item#save({ "a: string })', 12, 'this quote is never closed'],
    ['Item#save(Map<string>)', 10, 'Map takes two types'],
    ['Item#save([string])', 11, "expected ']': an array is written string[], or [] if it is empty"],
    ['Item#save(string & Item)', 10, "'&' joins only classes and objects"],
    ['Item#get id(number)', 12, "expected ')', since reading a property takes no arguments"],
  ])('%s', (text, at, problem) => {
    const message = misuse(() => fulfills(text))
    expect(message.split('\n').slice(0, 4)).toEqual([
      `Can't read this signature: ${problem}, at column ${at + 1}.`,
      '',
      `  ${text}`,
      `  ${' '.repeat(at)}^`,
    ])
    expect(misuse(() => expect(new Item()).not.toFulfill(text))).toBe(message)
  })

  test.each(['{ a: '.repeat(1e5), `string${'[]'.repeat(1e5)}`, '('.repeat(1e5)])(
    'and nesting past the limit a short one, case %#',
    (shape) => {
      const message = misuse(() => stipulate(`Item#save(${shape})`))
      expect([message.includes('it is nested more than 64 levels deep'), message.length < 600]).toEqual([
        true,
        true,
      ])
    },
  )

  test('but free text is none', () => {
    for (const text of ['GET /orders#top', 'orders.created', 'Orders#index', 'sends mail (twice)']) {
      expect(fulfills(text)).toBeUndefined()
    }
    expect(misuse(() => stipulate(' '))).toBe(
      `stipulate takes a signature or any other text, such as 'GET /orders', but got " ".`,
    )
  })
})

describe('witness', () => {
  test('returns the object, which works as before and is put back', async () => {
    const account = new Account('ann')
    const before = Object.getOwnPropertyDescriptors(account)
    const life = beginTest()
    expect(witness(account)).toBe(account)
    account.label = 'bob'
    expect([account.deposit(2), account.balance, await account.sync(), Object.keys(account)]).toEqual([
      2,
      2,
      'synced',
      ['owner'],
    ])
    expect(account.deposit.call(new Account(), 7)).toBe(7)
    account.label = 'ann'
    endTest(life)
    expect(Object.getOwnPropertyDescriptors(account)).toEqual(before)
  })

  test('lets errors through as they are', async () => {
    const item = witness(new Item())
    expect(() => item.save()).toThrow(RangeError)
    await expect(item.load(-1)).rejects.toBeInstanceOf(NotFound)
  })

  test('of a class keeps #private statics, construction and subclasses working', () => {
    const Seen = witness(Item)
    class Special extends Seen {}
    expect(Seen.next() + 1).toBe(Item.next())
    expect([
      new Seen(1).constructor === Item,
      new Seen(1) instanceof Seen,
      new Special(2) instanceof Special,
      Seen.name,
    ]).toEqual([true, true, true, 'Item'])
  })

  test('refuses what it cannot name or watch', () => {
    expect(misuse(() => witness(fake(Item)))).toBe(
      "witness takes the real collaborator, but got [Fake Item]. Use it in that collaborator's own tests.",
    )
    expect(misuse(() => witness({ m() {} }))).toBe(
      "This object has no class to name it by. Say what it is: witness(object, 'Name'), with the name that its fakes have, or with a role.",
    )
    expect(misuse(() => witness(new Item(), 1))).toBe(
      'witness takes a class, a role or a name as its subject, but got 1.',
    )
    expect(misuse(() => witness(Object.freeze({ m() {} }), 'M'))).toBe(
      "witness can't watch a frozen object in place. Make the calls with toFulfill instead.",
    )
  })
})

test('.exact comes after an answer', () => {
  expect(misuse(() => stub(fake(), 'm').exact())).toBe(
    '.exact comes after an answer: stub(…).andReturn(…).exact().',
  )
})
