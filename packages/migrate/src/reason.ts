// Why a double stays as it is, and the rows of the switching guide that show how to move it by hand.
import type ts from 'typescript'

/** A row of docs/switching.md. */
export interface GuideRow {
  readonly before: string
  readonly after: string
}

export const GUIDE = {
  function: { before: 'vi.fn(body)', after: "fakeFunction('name', body)" },
  constructor: {
    before: 'vi.fn(function () { return socket })',
    after: "fakeFunction('Socket', function () { return socket })",
  },
  literal: {
    before: '{ send: vi.fn().mockResolvedValue(x) } as Mailer',
    after: 'fake.partial<Mailer>({ send: async () => x })',
  },
  mock: { before: 'mock<Mailer>()', after: 'fake<Mailer>()' },
  mockDeep: { before: 'mockDeep<Client>()', after: 'fake.nested<Client>()' },
  answer: { before: 'm.send.mockReturnValue(x)', after: 'stub(m.send).andReturn(x)' },
  nextAnswer: { before: 'm.send.mockReturnValueOnce(x)', after: 'stubNext(m.send).andReturn(x)' },
  calledWith: {
    before: 'm.send.calledWith(to).mockReturnValue(x)',
    after: 'stub(m.send).with(to, arg.rest()).andReturn(x)',
  },
  clear: { before: 'vi.clearAllMocks()', after: 'clearCalls(m)' },
  reset: { before: 'vi.resetAllMocks()', after: 'reset(m)' },
  restore: { before: 'vi.restoreAllMocks()', after: 'restoreAll()' },
  assertion: {
    before: 'expect(m.send).toHaveBeenCalledWith(to)',
    after: 'expect(m.send).toHaveReceivedCall(to)',
  },
  calls: { before: 'm.send.mock.calls[0]', after: 'callsTo(m.send)[0].args' },
  sameArgument: {
    before: 'expect(m.send.mock.calls[0][0]).toBe(to)',
    after: 'expect(m.send).toHaveReceivedCall(arg.same(to), arg.rest())',
  },
  spy: { before: "vi.spyOn(o, 'run').mockReturnValue(x)", after: "stub(o, 'run').andReturn(x)" },
  getter: {
    before: "vi.spyOn(o, 'size', 'get').mockReturnValue(x)",
    after: "stub(o, 'get size').andReturn(x)",
  },
  module: {
    before: "vi.mock('./db.js')",
    after: "vi.mock('./db.js', async (real) => fakeModule.nested(await real()))",
  },
} satisfies Record<string, GuideRow>

export interface Reason {
  readonly at: ts.Node
  /** One or more sentences: the cause, and what to do. */
  readonly message: string
  readonly row: GuideRow
  /** Set if the cause is a fault in the test, which is worth mending whether or not the double moves. */
  readonly find?: 'wrong stub' | 'leaked stub'
}

/** A rule throws this when it can't move a double. */
export class Leave extends Error {
  readonly reason: Reason

  constructor(at: ts.Node, row: GuideRow, message: string) {
    super(message)
    this.reason = { at, row, message }
  }
}
