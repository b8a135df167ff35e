import type { RunnerMatchers } from '@truefake/core/adapter'
import type {} from 'expect'

type Subject<R, T> = R extends Promise<unknown> ? Awaited<T> : T

// For `@types/jest`.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends RunnerMatchers<Subject<R, T>, R> {}
  }
}

// For `@jest/globals`.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends RunnerMatchers<Subject<R, T>, R> {}
}
