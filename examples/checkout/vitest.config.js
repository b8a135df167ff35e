export default { test: { include: ['test/*.vitest.ts'] } }
