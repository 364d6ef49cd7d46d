# The Python that lints and runs the oracle. NumPy and SciPy are exact, since a fixture's last
# digits depend on them.
channels:
  - conda-forge
dependencies:
  - python=3.11
  - numpy=2.4.6
  - scipy=1.17.1
  - ruff=0.16
  - mypy=2.3
