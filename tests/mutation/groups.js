/** The files of each group, under packages/core/src. `rest` is what no other group has. */
export const GROUPS = {
  equality: [
    'values/{equality,compare-*,collections,pairing,kinds,matcher,tester}.ts',
    'calls/match-arguments.ts',
    'matchers/expected.ts',
  ],
  stubs: ['calls/{answers,stub-*}.ts', 'stubs/{stub,stubbing}.ts'],
  counts: ['assertions/{counts,count-chain,received,order,nothing-else,assertion}.ts'],
  contracts: ['contracts/judging/*.ts', 'contracts/signatures/check-signature.ts'],
  messages: ['messages/*.ts', 'assertions/*-failure*.ts', 'values/{difference,path}.ts'],
  rest: ['**/*.ts'],
}
