// The fresh process: `node --expose-gc measure.js <library's module> <workload> <size>` prints one result as JSON.
import { WORKLOADS } from './workloads.js'

const [module, workload, size] = process.argv.slice(2)
const library = await import(`./libraries/${module}.js`)
console.log(JSON.stringify((await WORKLOADS[workload].measure(library, Number(size))) ?? null))
