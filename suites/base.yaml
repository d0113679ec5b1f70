# Every suite starts from this one.
version: 1
name: base
title: What all suites share
tables:
  - ../assertions/decisions.yaml
  - ../assertions/requirements.yaml
  - ../assertions/format.yaml
  - ../assertions/movements.yaml
  - ../assertions/hints.yaml
