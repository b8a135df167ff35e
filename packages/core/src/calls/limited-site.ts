import { siteOf, type Site } from '../base/site.js'

/** The place from which `entry` was called, with just so many frames: each one costs time. */
export function limitedSiteOf(entry: Function, frames: number): Site {
  const engine = Error as { stackTraceLimit?: number }
  const limit = engine.stackTraceLimit
  Reflect.set(engine, 'stackTraceLimit', frames)
  try {
    return siteOf(entry)
  } finally {
    Reflect.set(engine, 'stackTraceLimit', limit)
  }
}
