packages:
  - packages/*
  - transforms
# The silence in .npmrc is meant for npm alone.
loglevel: info
# Nothing here needs their install scripts: binaries come as packages of their own.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@scarf/scarf'
  - '@swc/core'
  - '@tree-sitter-grammars/tree-sitter-yaml'
  - core-js-pure
  - esbuild
  - tree-sitter
  - tree-sitter-json
  - unrs-resolver
