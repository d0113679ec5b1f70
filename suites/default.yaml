version: 1
name: default
title: Annex A, the other editions, and sigconform's errors and warnings
extends: annex-a.yaml
tables:
  - ../assertions/requirements-2007.yaml
  - ../assertions/requirements-part-11.yaml
  - ../assertions/edition-2007.yaml
  - ../assertions/part-11.yaml
  - ../assertions/clauses.yaml
  - ../assertions/warnings.yaml
  - ../assertions/statement.yaml
  - ../assertions/programs.yaml
tolerances:
  least_span: 1         # mm
  greatest_span: 1000   # mm
