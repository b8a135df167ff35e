// An entry of its own, so that a test file loads it only while the reporter is on.
export { collectContracts } from '@truefake/core/recording'
