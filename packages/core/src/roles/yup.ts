// Runs a Yup schema. Its Standard Schema interface always answers with a promise, but `validateSync` answers at once.
import { Array, Promise, String } from '../base/built-ins.js'

interface YupError {
  readonly name?: string
  readonly message: string
  readonly path?: string
  readonly inner?: readonly YupError[]
}

export interface YupSchema {
  validateSync(value: unknown, options: object): unknown
}

/** Matches each step of one of Yup's paths: `tags[0].name`, or `["a.b"]` for a key with a dot. */
const STEP = /\["(.*?)"\]|[^.[\]]+/g

/**
 * Answers as a Standard Schema does. It is strict: Yup would cast `5` to pass for a string, while the code under test
 * gets the value as it is.
 */
export function validateWithYup(schema: YupSchema, value: unknown): unknown {
  try {
    return { value: schema.validateSync(value, { strict: true, abortEarly: false }) }
  } catch (thrown) {
    const error = thrown as YupError | undefined
    // Yup throws this for a schema with an async test, which we refuse like any other that answers with a promise.
    if (String(error?.message).includes('returned a Promise during a synchronous')) return Promise.resolve()
    if (error?.name !== 'ValidationError') throw thrown
    const issues = (error.inner?.length ? error.inner : [error]).map(({ message, path = '' }) => ({
      message,
      path: Array.from(path.matchAll(STEP), ([step, quoted]) => quoted ?? step),
    }))
    return { issues }
  }
}
