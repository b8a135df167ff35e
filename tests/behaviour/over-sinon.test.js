// In a file that is half moved from sinon, its assertions must not deny a call that one of our stubs answered.
import sinon from 'sinon'
import { describe, expect, fake, stub, test } from './runner.js'

const HOLDERS = {
  'a real object': (get) => ({ get }),
  'a fake': (get) => fake('Store', { get }),
  'a nested fake': (get) => fake.nested('Store', { get }),
}

describe.each(Object.keys(HOLDERS))('on %s', (holder) => {
  test.each(['spy', 'fake', 'stub'])(
    "sinon's %s hears of each call once, and runs only for its own",
    (kind) => {
      const ran = []
      const body = (key) => (ran.push(key), 'theirs')
      const get = kind === 'stub' ? sinon.stub().callsFake(body) : sinon[kind](body)
      const store = HOLDERS[holder](get)
      stub(store, 'get').with('a').andReturn('ours')
      if (holder === 'a real object') stub(store, 'get').with('b').andCallOriginal()

      expect([store.get('a'), store.get('b')]).toEqual(['ours', 'theirs'])
      expect([get.args, get.returnValues, ran]).toEqual([[['a'], ['b']], ['ours', 'theirs'], ['b']])
    },
  )
})
