// The fresh process: `node measure-import.js <package>` prints the nanoseconds that importing it takes.
const start = process.hrtime.bigint()
const exported = await import(process.argv[2])
const elapsed = Number(process.hrtime.bigint() - start)
if (Object.keys(exported).length === 0) throw new Error(`${process.argv[2]} exports nothing.`)
console.log(elapsed)
