// One report from the files of several shards, packages and runners.
import { join } from '../contracts/judging/join.js'
import type { Report } from '../contracts/reporting/report.js'
import { ledgerOf } from '../contracts/signatures/ledger.js'
import { append, byText } from '../contracts/signatures/lists.js'
import { plural } from '../values/words.js'
import type { ContractFile } from './format.js'

/** Shards that the files speak of and don't include. */
export function missingShards(files: readonly ContractFile[]): string[] {
  const splits = new Map<string, ContractFile[]>()
  for (const file of files)
    if (file.shard) append(splits, `of ${file.shard.count} (${file.project}, ${file.runner})`, file)
  return [...splits].flatMap(([split, members]) => {
    const present = new Set(members.map(({ shard }) => shard?.index))
    const lacking = (members[0]?.shard?.count ?? 0) - present.size
    let first = 1
    while (present.has(first)) first++
    return lacking === 0
      ? []
      : [`shard ${first} ${split} is missing${lacking > 1 ? `, and ${lacking - 1} more` : ''}`]
  })
}

/**
 * Gives each assumption in the files its verdict, as the `truefake contracts` command does. `ignore` lists
 * subjects to leave out.
 *
 * @example
 * const { findings } = checkContracts(readContracts(['contracts']))
 * const broken = findings.filter(({ verdict }) => verdict === 'mismatched')
 */
export function checkContracts(
  files: readonly ContractFile[],
  { ignore = [] }: { readonly ignore?: readonly (string | RegExp)[] | undefined } = {},
): Report {
  // A path says little where there are several projects.
  const isMixed = new Set(files.map(({ project }) => project)).size > 1
  const ledgers = files.map((file) =>
    isMixed
      ? ledgerOf((section) =>
          file[section].map((entry) => ({ ...entry, at: `${file.project}: ${entry.at}` })),
        )
      : file,
  )
  const failed = files.reduce((sum, { failedTests }) => sum + failedTests, 0)
  return {
    ...join(ledgers, ignore),
    partial: [...new Set(files.flatMap(({ partial }) => partial))].sort(byText).concat(missingShards(files)),
    notes: failed > 0 ? [`${plural(failed, 'test')} failed, and so gave no evidence.`] : [],
  }
}
