// The suites. Each has variants that do the same work, and pairs of them to compare: [label, measured, base].
// A variant gives the head of a test file, the body of the test at an index, and the runner's configuration.
const ours = (runner, names) => runner.importing(names, `@truefake/${runner.family}`)

const CHECK_OUT = `function checkOut(shop) {
  const total = shop.price('tea') + shop.price('cake') + shop.price('tea') + shop.price('cake')
  shop.save({ id: 7, total, currency: 'EUR' })
  return total
}`
const ORDER = "{ id: 7, total: 16, currency: 'EUR' }"
const PRICES = "(item) => (item === 'tea' ? 3 : 5)"

const CHECK_MOCKS = `checkOut(shop)
  expect(shop.price.mock.calls.filter(([item]) => item === 'tea')).toHaveLength(2)
  expect(shop.save.mock.calls).toEqual([[${ORDER}]])`

/** The least that any library with hooks and matchers can cost: it is loaded and registers them, and they do nothing. */
function emptyLibrary(runner) {
  const main = `index.${runner.extension}`
  const home = `../node_modules/empty-${runner.family}`
  return {
    [`${home}/package.json`]: { name: `empty-${runner.family}`, exports: `./${main}` },
    [`${home}/${main}`]: `${runner.importing('afterAll, afterEach, beforeEach, expect', runner.api)}
      for (const hook of [beforeEach, afterEach, afterAll]) hook(() => {})
      expect.extend({ toHaveReceived: () => ({ pass: true }) })
      ${runner.exporting('fake', '() => ({ price: () => 4, save() {} })')}`,
  }
}

const typical = (runner) => ({
  files: 40,
  tests: 15,
  shared: CHECK_OUT,
  variants: {
    own: {
      head: runner.importing(runner.mocker, runner.api).replace(/const { jest }/, 'const { jest: mocks }'),
      body: () => {
        const fn = runner.mocker === 'jest' ? 'mocks.fn' : 'vi.fn'
        return `const shop = { price: ${fn}(${PRICES}), save: ${fn}() }\n${CHECK_MOCKS}`
      },
    },
    truefake: {
      head: ours(runner, 'fake, stub'),
      body: () => `const shop = fake('Shop')
        stub(shop, 'price').with('tea').andReturn(3)
        stub(shop, 'price').with('cake').andReturn(5)
        checkOut(shop)
        expect(shop).toHaveReceived('price', 'tea').twice()
        expect(shop).toHaveReceived('save', ${ORDER}).once()`,
    },
    extended: {
      head: runner.importing('mock', runner.extended),
      body: () => `const shop = mock()
        shop.price.calledWith('tea').mockReturnValue(3)
        shop.price.calledWith('cake').mockReturnValue(5)
        ${CHECK_MOCKS}`,
    },
    empty: {
      head: runner.importing('fake', `empty-${runner.family}`),
      body: () => `const shop = fake()
        checkOut(shop)
        expect(shop).toHaveReceived('price', 'tea')
        expect(shop).toHaveReceived('save', ${ORDER})`,
      files: emptyLibrary(runner),
    },
  },
  pairs: [
    [`Typical tests, against \`${runner.mocker}.fn\``, 'truefake', 'own'],
    [`Typical tests, against ${runner.extended}`, 'truefake', 'extended'],
    [`The floor: an empty library with empty hooks, against \`${runner.mocker}.fn\``, 'empty', 'own'],
  ],
})

const nested = (runner) => ({
  files: 15,
  tests: 15,
  shared: `async function rename(db, id, name) {
    const user = await db.user.findUnique({ where: { id } })
    if (await db.lock.findFirst({ where: { id } })) return
    await db.user.update({ where: { id }, data: { ...user, name } })
    await db.audit.create({ data: { id } })
  }`,
  variants: {
    extended: {
      head: runner.importing('mockDeep', runner.extended),
      body: (id) => `const db = mockDeep()
        db.user.findUnique.mockResolvedValue({ id: ${id}, name: 'ann' })
        await rename(db, ${id}, 'bob')
        expect(db.user.update).toHaveBeenCalledWith({ where: { id: ${id} }, data: { id: ${id}, name: 'bob' } })
        expect(db.audit.create).toHaveBeenCalledTimes(1)`,
    },
    truefake: {
      head: ours(runner, 'fake, stub'),
      body: (id) => `const db = fake.nested('db')
        stub(db.user, 'findUnique').andResolve({ id: ${id}, name: 'ann' })
        await rename(db, ${id}, 'bob')
        expect(db.user).toHaveReceived('update', { where: { id: ${id} }, data: { id: ${id}, name: 'bob' } })
        expect(db.audit).toHaveReceived('create').once()`,
    },
  },
  pairs: [['A nested fake, against `mockDeep`', 'truefake', 'extended']],
})

const AWAITS = `let sum = 0
  for (let step = 0; step < 20_000; step++) sum += await one()
  expect(sum).toBe(20_000)`

const awaiting = (runner) => ({
  files: 10,
  tests: 15,
  shared: 'async function one() { return 1 }',
  variants: {
    without: { body: () => AWAITS },
    setup: { body: () => AWAITS, setup: [`@truefake/${runner.family}/setup`] },
    empty: { body: () => AWAITS, setup: [`empty-${runner.family}`], files: emptyLibrary(runner) },
  },
  pairs: [
    ['No double and many `await`s, with the setup file against without', 'setup', 'without'],
    ['Its floor: the empty library as the setup file', 'empty', 'without'],
  ],
})

/** Four in five use a fake, and the rest witness the real class. Every stub has a line of its own. */
function contractTest(index) {
  return index % 5 === 0
    ? `const gateway = witness(new Gateway())
      gateway.log('start')
      expect(await gateway.charge(${index}, { currency: 'EUR' })).toMatchObject({ fee: 1 })`
    : `const gateway = fake(Gateway)
      stub(gateway, 'charge').with(${index}, { currency: 'EUR' }).andResolve({ id: 'r1' })
      gateway.log('start')
      await gateway.charge(${index}, { currency: 'EUR' })
      expect(gateway).toHaveReceived('charge', ${index}, { currency: 'EUR' }).once()`
}

const reporter = (runner) => ({
  files: 20,
  tests: 50,
  shared: `${ours(runner, 'fake, stub, witness')}
    class Gateway {
      async charge(cents, { currency }) { return { id: 'r' + cents, currency, fee: 1 } }
      log() {}
    }`,
  variants: {
    off: { body: contractTest },
    on: {
      body: contractTest,
      reporters: [[`@truefake/${runner.family}/reporter`, { fail: true, output: 'contracts' }]],
      prints: /Contracts: .*verified/,
    },
  },
  pairs: [['The contract reporter, on against off', 'on', 'off']],
})

export const WORKLOADS = { typical, nested, awaiting, reporter }
