export default {
  test: {
    include: ['*.vitest.js'],
    testTimeout: 60_000,
    // Vitest would transform the linked packages, which it never does to installed ones.
    server: { deps: { external: [/[\\/]packages[\\/]\w+[\\/]dist[\\/]/, /\.cjs$/] } },
  },
}
