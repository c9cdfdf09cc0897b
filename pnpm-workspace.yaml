packages:
  - packages/*
  - playground
  - docs
  - tests
  - tests/previous-hosts

allowBuilds:
  esbuild: true
