packages:
  - packages/*
  - conformance
  - tools/*
  - examples
engineStrict: true
updateNotifier: false
lockfileIncludeTarballUrl: false
allowBuilds:
  esbuild: false
