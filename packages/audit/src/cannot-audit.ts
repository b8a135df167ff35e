/** The command could not audit, and exits with 2. The message gives the cause and the remedy. */
export class CannotAudit extends Error {
  /** `output` is what the runner printed, if that shows the cause. */
  constructor(
    message: string,
    readonly output = '',
  ) {
    super(message)
  }
}
