/** The files of each group, under packages/core/src. `rest` is what no other group has. */
export const GROUPS = {
  equality: [
    'values/{equality,quick-equality,collections,pairing,kinds,matcher,tester}.ts',
    'arguments/{list,expected}.ts',
  ],
  stubs: ['stubs/*.ts'],
  counts: ['verify/{counts,chain,received,order,nothing-else,accounts}.ts'],
  contracts: ['contracts/{compare,judge,join,shelf,lists}.ts'],
  reports: ['reports/*.ts', 'values/{difference,path}.ts'],
  rest: ['**/*.ts'],
}
