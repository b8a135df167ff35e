// A fixture of a whole file or worker is set up inside the first test that needs it, but is no part of that test.
import { lastingPatches } from '@truefake/core/adapter'
import { fixtureDefinitions, type FixtureFunction } from './inside.js'

export interface SharedFixtureListener {
  /** Must call `start`, and give its result. The fixture is being set up for as long as `isSettingUp` says so. */
  setUp<T>(start: () => T, isSettingUp: () => boolean): T
}

/** Where a worker runs many files, each of them finds the definitions as the one before left them. */
const ORIGINAL: unique symbol = Symbol.for('truefake.fixture')

function watched(fixture: FixtureFunction, listener: SharedFixtureListener): FixtureFunction {
  const run: FixtureFunction = async (context, use) => {
    const patches = lastingPatches()
    let stopGathering = patches.gather()
    let isSettingUp = true
    const useValue = async (value: unknown): Promise<void> => {
      isSettingUp = false
      stopGathering()
      await use(value)
      stopGathering = patches.gather()
    }
    let unrestored: Error | undefined
    try {
      await listener.setUp(
        () => fixture(context, useValue),
        () => isSettingUp,
      )
    } finally {
      isSettingUp = false
      stopGathering()
      unrestored = patches.restore()
    }
    if (unrestored) throw unrestored
  }
  // Vitest keeps the place of the definition on the function.
  return Object.assign(run, fixture, { [ORIGINAL]: fixture })
}

/** Call it once the file is collected. What such a fixture patches is restored after its teardown. */
export function watchSharedFixtures(listener: SharedFixtureListener): void {
  for (const definition of fixtureDefinitions()) {
    const { scope, value } = definition
    if (scope === 'test' || typeof value !== 'function') continue
    definition.value = watched((Reflect.get(value, ORIGINAL) ?? value) as FixtureFunction, listener)
  }
}
