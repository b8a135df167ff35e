// Writes a changeset into the changelog without the commit hash that Changesets would put before it.

/** A changeset that starts with a heading or a list stands as it is written. Any other becomes one item of a list. */
async function getReleaseLine({ summary }) {
  return /^(#|- )/.test(summary) ? `\n${summary}\n\n` : `- ${summary.replace(/\n(?=.)/g, '\n  ')}`
}

/** All packages have one version, so an adapter's new version of core is no news. */
async function getDependencyReleaseLine() {
  return ''
}

module.exports = { getReleaseLine, getDependencyReleaseLine }
