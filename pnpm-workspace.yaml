packages:
  - packages/*
  - playground
  - docs
  - tests
  - tests/previous-hosts
  - tests/previous-hosts/vite*

allowBuilds:
  esbuild: true
