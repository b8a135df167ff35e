// What the examples in JSDoc may name without declaring it. They are compiled, not run.
import type { Role, TestHandle } from '@truefake/vitest'

export * from '@truefake/core/node'
export * from '@truefake/vitest'
export { afterEach, beforeEach, type TestContext } from 'node:test'
export { afterAll, expect, vi } from 'vitest'
export { z } from 'zod'

export interface Message {
  subject?: string
  tags?: string[]
}
export declare class Mailer {
  status: 'up' | 'down'
  send(to: string, message?: Message): boolean
  close(): void
}
export declare const mailer: Mailer

export declare class Gateway {
  constructor(key?: string)
  currency: string
  charge(cents: number, currency?: string): Promise<{ id: string }>
}
export declare const gateway: Gateway

export interface Database {
  user: { findMany(): Promise<string[]> }
  commit(): void
}
export declare const db: Database

export interface User {
  name: string
}
export declare const user: User
export interface Api {
  site(region?: string): { users(): { create(name?: string): User } }
}
export declare const api: Api

export interface Reply {
  status(code: number): this
  json(body: unknown): this
}
export interface HttpClient {
  (url: string): Promise<string>
  get(url: string): Promise<string>
}

export interface Notifier {
  notify(text: string): boolean
}
export declare const Notifier: Role<Notifier>
export declare const Closeable: Role<{ close(): void }>
export declare const Readable: Role<{ read(key: string): string }>
export declare class EmailNotifier {
  notify(text: string): boolean
}
export declare class PostgresStore {
  read(key: string): string
}
export declare const store: PostgresStore
export declare class Shop {
  load(id: number): Promise<object>
}

export declare const cache: { clear(): void }
export declare const config: { retries: number }
export declare const inbox: { each(visit: (sender: string, index: number) => void): void }
export declare const logger: { error(error: unknown): void }
export declare function retry(): void
export declare const test: TestHandle
