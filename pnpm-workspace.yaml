packages:
  - packages/*
  - apps/*

# `npm start` and `npm test` install unattended, also over a node_modules that npm made.
confirmModulesPurge: false
ignoredBuiltDependencies:
  - esbuild
