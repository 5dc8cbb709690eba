packages:
  - packages/*
  - transforms
# Their binaries come as packages of their own, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - unrs-resolver
