# What the tests and ./check need: micromamba create -n kessler -f environment.yml
channels: [conda-forge]
dependencies:
  - python=3.11
  - httpx=0.28
  - pandas=3.0
  - tqdm
  - hatchling
  - ipykernel
  - jsonschema
  - matplotlib-base
  - mypy=2.3
  - nbclient
  - pandas-stubs=3.0
  - pip
  - pytest
  - ruff=0.16
  - types-tqdm
