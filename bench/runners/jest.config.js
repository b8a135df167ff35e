export default { testMatch: ['<rootDir>/*.jest.cjs'], testTimeout: 60_000, transform: {} }
