export default { testMatch: ['**/test/*.jest.ts'], transform: { '\\.ts$': '@swc/jest' }, verbose: true }
