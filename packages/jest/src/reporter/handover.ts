/** The environment variable in which the reporter names the directory for the test files' records. */
export const DIRECTORY = 'TRUEFAKE_RECORDS'
