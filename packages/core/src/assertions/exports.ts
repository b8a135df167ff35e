export type { CallPattern, CountChain, ReceivedCalls, RecordedCall } from './assertion-types.js'
export { times, type Count } from './counts.js'
export { call } from './order.js'
export { callsTo, explain, neverReceived, received } from './queries.js'
