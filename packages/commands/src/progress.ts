// Shows what a command is doing, on the standard error, so that a report on the standard output stays whole.

/** Is given a step, such as "Running the tests", and words such as "3 of 20 files". */
export type Progress = (step: string, detail?: string) => void

const CLEAR_LINE = '\r\x1b[K'

/** A terminal has one line that changes. A log gets each step once. */
export function showProgress(): { readonly progress: Progress; clear(): void } {
  const { stderr } = process
  let lastStep = ''
  return {
    progress(step, detail) {
      if (stderr.isTTY) stderr.write(`${CLEAR_LINE}${step}${detail ? `: ${detail}` : '…'}`)
      else if (step !== lastStep) stderr.write(`${step}…\n`)
      lastStep = step
    },
    clear() {
      if (stderr.isTTY) stderr.write(CLEAR_LINE)
    },
  }
}
