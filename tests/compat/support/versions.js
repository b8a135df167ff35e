// What each consumer project installs beside our tarballs. tests/compat/README.md lists these versions.

/** npm ignores every release after this moment, so the dependencies of these packages are pinned too. */
export const RELEASED_BEFORE = '2026-12-18T00:00:00Z'

/** What the behaviour suite imports. The mock-extended libraries ask for TypeScript. */
const SUITE = {
  bson: '6.10.4',
  'decimal.js': '10.6.0',
  joi: '18.3.2',
  pg: '8.23.1',
  sinon: '22.1.0',
  'temporal-polyfill': '1.0.9',
  'ts-mockito': '2.6.1',
  typescript: '5.9.3',
  valibot: '1.6.0',
  yup: '1.7.1',
  zod: '4.6.7',
}
const BROWSER = { playwright: '1.66.0', events: '3.3.0' }
const TYPES = { '@types/node': '20.19.43' }

function vitest(version, more) {
  const needsNode24 = parseInt(version) >= 5
  const types = needsNode24 ? { '@types/node': '24.19.5' } : TYPES
  const mocks = { 'vitest-mock-extended': parseInt(version) >= 4 ? '6.0.1' : '3.1.0' }
  return {
    family: 'vitest',
    version,
    needsNode24,
    packages: { vitest: version, ...SUITE, ...mocks, ...types, ...more },
  }
}

function jest(version, more) {
  const mocks = { '@jest/globals': version, 'jest-mock-extended': '4.0.2' }
  return { family: 'jest', version, packages: { jest: version, ...SUITE, ...mocks, ...TYPES, ...more } }
}

const BABEL = { '@babel/core': '7.29.20', '@babel/preset-typescript': '7.29.17' }

const TRANSFORMS = {
  ...BABEL,
  '@babel/plugin-transform-modules-commonjs': '7.29.17',
  '@swc/core': '1.16.31',
  '@swc/jest': '0.2.39',
  'ts-jest': '29.4.15',
}

/** The newest release of each major. These run every set-up. */
export const NEWEST = {
  vitest3: vitest('3.2.7', { ...BROWSER, '@vitest/browser': '3.2.7', jsdom: '26.1.0' }),
  vitest4: vitest('4.1.12', { ...BROWSER, '@vitest/browser-playwright': '4.1.12', jsdom: '26.1.0' }),
  vitest5: vitest('5.1.2', { ...BROWSER, '@vitest/browser-playwright': '5.1.2', jsdom: '31.3.0' }),
  jest29: jest('29.7.0', { ...TRANSFORMS, 'jest-environment-jsdom': '29.7.0', '@types/jest': '29.5.14' }),
  jest30: jest('30.5.2', { ...TRANSFORMS, 'jest-environment-jsdom': '30.5.2', '@types/jest': '30.0.0' }),
}

/** Where each part of a peer range starts. Jest 29.7.0 is both the oldest and the newest of its part. */
export const OLDEST = {
  'vitest3-oldest': vitest('3.2.0'),
  // Vitest 4.0.0 doesn't start with later releases of Vite.
  'vitest4-oldest': vitest('4.0.0', { vite: '7.1.12' }),
  'vitest5-oldest': vitest('5.0.0'),
  'jest30-oldest': jest('30.0.0', BABEL),
}

export const CONSUMERS = {
  ...NEWEST,
  ...OLDEST,
  'jest30-pnpm': {
    ...jest('30.5.2', { ...BABEL, '@types/jest': '30.0.0' }),
    installer: 'pnpm',
  },
  audit: {
    family: 'vitest',
    packages: { vitest: '4.1.12', jsdom: '26.1.0', typescript: '7.1.2' },
    installer: 'pnpm',
    ours: ['audit'],
  },
  core: { packages: { mocha: '12.0.3' } },
  expect29: { family: 'jest', packages: { expect: '29.7.0', ...TYPES } },
  expect30: { family: 'jest', packages: { expect: '30.5.2', ...TYPES } },
  clients: {
    ...vitest('4.1.12', {
      '@aws-sdk/client-s3': '3.1191.0',
      '@jest/globals': '30.5.2',
      '@nestjs/common': '12.7.2',
      '@nestjs/core': '12.7.0',
      '@nestjs/testing': '12.6.3',
      '@prisma/client': '7.10.1',
      '@supabase/supabase-js': '2.109.0',
      '@types/express': '5.0.6',
      '@types/jest': '30.0.0',
      '@types/pg': '8.23.1',
      axios: '1.22.0',
      'drizzle-orm': '0.45.4',
      express: '5.3.0',
      ioredis: '6.2.0',
      jsdom: '26.1.0',
      knex: '3.3.0',
      prisma: '7.10.1',
      'reflect-metadata': '0.2.2',
      rxjs: '7.8.2',
    }),
    adapters: ['vitest', 'jest'],
  },
  frameworks: vitest('5.1.2', {
    '@angular/common': '22.3.3',
    '@angular/compiler': '22.3.3',
    '@angular/core': '22.3.3',
    '@angular/platform-browser': '22.3.3',
    '@nestjs/common': '12.7.2',
    '@nestjs/core': '12.7.0',
    '@nestjs/testing': '12.6.3',
    '@reduxjs/toolkit': '2.16.0',
    '@testing-library/dom': '10.4.2',
    '@testing-library/react': '16.3.3',
    '@trpc/client': '11.25.2',
    '@trpc/server': '11.25.2',
    '@vue/test-utils': '2.6.0',
    'autobind-decorator': '2.4.0',
    awilix: '14.0.2',
    immer: '11.2.15',
    inversify: '8.3.0',
    jsdom: '31.3.0',
    mobx: '7.1.8',
    pinia: '4.1.0',
    react: '19.3.1',
    'react-dom': '19.3.1',
    'reflect-metadata': '0.2.2',
    rxjs: '7.8.2',
    tsyringe: '4.10.0',
    vue: '3.5.47',
    zustand: '5.1.0',
  }),
  modules: {
    family: 'vitest',
    packages: {
      '@trpc/client': '11.25.2',
      '@trpc/server': '11.25.2',
      dayjs: '1.11.23',
      jsdom: '26.1.0',
      react: '19.3.1',
      'react-dom': '19.3.1',
      stripe: '23.4.0',
      typescript: '5.9.3',
      vitest: '4.1.12',
    },
  },
}

/** Programs and declarations that the consumers share. */
export const TOOLS = {
  node: { node: '24.21.0' },
  bun: { bun: '1.4.5' },
  typescript5: { typescript: '5.9.3' },
  typescript7: { typescript: '7.1.2' },
}
