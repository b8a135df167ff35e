import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((directory) => join(directory, 'chromium'))
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path))
  if (found) return found
  throw new Error('These tests need chromium on PATH, or the path of a Chromium or Chrome in CHROMIUM.')
}

/** The text of a `vitest.config.js`. Vitest 4 moved the provider into a package of its own. */
export function browserConfig({ version }, test = {}) {
  const launch = JSON.stringify({ executablePath: findChromium(), args: OFFLINE })
  const [imports, provider, instance] = version.startsWith('3.')
    ? ['', "'playwright'", `launch: ${launch}`]
    : [
        "import { playwright } from '@vitest/browser-playwright'",
        `playwright({ launchOptions: ${launch} })`,
        '',
      ]
  // Vitest 3 has an option of its own for a browser.
  const isolate = version.startsWith('3.') ? `isolate: ${test.isolate ?? true},` : ''
  return `${imports}
export default {
  resolve: { alias: { 'node:events': 'events' } },
  test: {
    ...${JSON.stringify(test)},
    browser: { ${isolate} enabled: true, headless: true, screenshotFailures: false, provider: ${provider}, instances: [{ browser: 'chromium', ${instance} }] },
  },
}`
}
