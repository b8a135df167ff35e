// A note does not repeat what the failure of an `.expected` or unused stub says, and still adds what that leaves out.
import { beginTest, configure, endTest, fake, stub, stubNext } from '@truefake/core'
import { afterEach, expect, test } from 'vitest'

/** Runs `work` as a test of its own, and gives the first line of each note on the failure at its end. */
function notesAtEndOf(work) {
  const handle = beginTest()
  work(fake('Repo'))
  try {
    endTest(handle)
  } catch ({ message }) {
    return (message.match(/^truefake: .*/gm) ?? []).map((note) => note.replace(/, at \S+/, ''))
  }
  throw new Error('The test did not fail.')
}

afterEach(() => configure({ failUnusedStubs: false }))

test('the closest call of an unmet stub gets no note, but another miss does', () => {
  const missing = (...ids) =>
    notesAtEndOf((repo) => {
      stub(repo, 'find').with('a', 1).andReturn().expected()
      for (const id of ids) repo.find(...id)
    })
  expect(missing(['a', 2])).toEqual([])
  expect(missing(['a', 2], ['b', 3])).toEqual([
    'truefake: Repo.find("b", 3) matched no stub, so it gave undefined.',
  ])
})

test('a miss gets its note where the stub failed by being used too often', () => {
  expect(
    notesAtEndOf((repo) => {
      stub(repo, 'find').with('a').andReturn().expected(1)
      for (const id of ['a', 'a', 'b']) repo.find(id)
    }),
  ).toEqual(['truefake: Repo.find("b") matched no stub, so it gave undefined.'])
})

test('an unmet stub gets a note on the stubNext that answered in its place', () => {
  expect(
    notesAtEndOf((repo) => {
      stubNext(repo, 'find').andReturn(1)
      stub(repo, 'find').andReturn(2).expected()
      repo.find('a')
    }),
  ).toEqual(['truefake: The stub Repo.find did not answer Repo.find("a").'])
})

test('the failures of failUnusedStubs are not repeated', () => {
  configure({ failUnusedStubs: true })
  expect(notesAtEndOf((repo) => [stub(repo, 'find').with('a').andReturn(), repo.find('b')])).toEqual([])
  expect(notesAtEndOf((repo) => stub(repo, 'find'))).toEqual([])
})
