packages:
  - packages/*
  - validation

allowBuilds:
  better-sqlite3@12.11.1: true
  better-sqlite3@13.2.0: false
  esbuild: false
  msgpackr-extract: false
