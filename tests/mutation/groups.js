/** The files of each group, under packages/core/src. `rest` is what no other group has. */
export const GROUPS = {
  equality: [
    'equality/{equality,compare-*,collections,pairing,matching,tester}.ts',
    'reflection/kinds.ts',
    'calls/match-arguments.ts',
    'matchers/expected.ts',
  ],
  stubs: ['calls/{answers,stub-*}.ts', 'stubs/{stub,stubbing}.ts'],
  counts: ['assertions/{counts,count-chain,received,order,nothing-else,assertion}.ts'],
  contracts: ['report/judging/*.ts', 'contracts/signatures/check-signature.ts'],
  messages: ['calls/{call-list,mismatch}.ts', 'assertions/*-failure*.ts', 'equality/{difference,path}.ts'],
  rest: ['**/*.ts'],
}
