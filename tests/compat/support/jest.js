// Jest's configuration for each way of compiling TypeScript.
const TRANSFORMS = {
  'ts-jest': (isEsm, globals) => [
    'ts-jest',
    {
      useESM: isEsm,
      tsconfig: {
        strict: true,
        skipLibCheck: true,
        esModuleInterop: true,
        target: 'es2022',
        types: globals ? ['jest'] : [],
        ...(isEsm ? { module: 'esnext', moduleResolution: 'bundler' } : { module: 'commonjs' }),
      },
    },
  ],
  babel: (isEsm) => [
    'babel-jest',
    {
      presets: ['@babel/preset-typescript'],
      plugins: isEsm ? [] : ['@babel/plugin-transform-modules-commonjs'],
    },
  ],
  swc: () => ['@swc/jest', { jsc: { target: 'es2022' } }],
}

export const TRANSFORM_NAMES = Object.keys(TRANSFORMS)

export function jestConfig({ modules, transform, environment, globals }) {
  const isEsm = modules === 'ESM'
  const forScripts = transform === 'ts-jest' ? 'babel' : transform
  return {
    testEnvironment: environment,
    injectGlobals: globals,
    extensionsToTreatAsEsm: isEsm ? ['.ts'] : [],
    transform: {
      '\\.ts$': TRANSFORMS[transform](isEsm, globals),
      '\\.js$': TRANSFORMS[forScripts](isEsm, globals),
    },
  }
}

/** What the project needs for this module system: its `package.json`, and the options of its run. */
export function moduleSystem(modules) {
  return modules === 'ESM'
    ? { manifest: { type: 'module' }, options: { nodeArgs: ['--experimental-vm-modules'] } }
    : { manifest: { type: 'commonjs' }, options: {} }
}
