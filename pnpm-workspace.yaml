packages:
  - packages/*
  - examples/*
  - bench
  - tests
  - tests/runners/*

# Any pnpm 10 will do. Otherwise pnpm would download the version that `packageManager` names, which it refuses to run
# when the registry is a mirror that serves no signatures.
managePackageManagerVersions: false

# Lets `pnpm test` and `pnpm demo` work on a fresh clone.
verifyDepsBeforeRun: install

# Two days, in minutes: a release that is half published or soon withdrawn never reaches the lock file.
minimumReleaseAge: 2880

# Their binaries come as optional dependencies, so the install scripts have nothing to do.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - unrs-resolver

# Each project names the version of its runner itself.
autoInstallPeers: false
