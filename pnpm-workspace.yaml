packages:
  - packages/*
  - conformance
  - tools/*
  - examples
engineStrict: true
# The root's `prepare` script is for installs from a git URL alone.
ignoreScripts: true
updateNotifier: false
lockfileIncludeTarballUrl: false
allowBuilds:
  esbuild: false
