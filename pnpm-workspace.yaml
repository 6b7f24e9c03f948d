packages:
  - packages/*
onlyBuiltDependencies:
  - esbuild
engineStrict: true
