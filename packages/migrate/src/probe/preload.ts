// Node loads this file first in each process of the runner.
import { PROBE_KEY } from '../proof/records.js'
import { followJest } from './jest.js'
import { orders } from './orders.js'
import { serveNewTexts } from './overlay.js'
import { Probe } from './probe.js'

if (orders) {
  serveNewTexts(orders)
  const probe = new Probe(orders)
  followJest(probe)
  // For vitest-setup.ts.
  Object.defineProperty(process, PROBE_KEY, { value: probe })
}
