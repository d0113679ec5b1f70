version: 1
name: annex-a
title: The printed tables of ISO/IEC 19794-7:2014, Annex A, alone
extends: base.yaml
tables:
  - ../assertions/annex-a-full.yaml
  - ../assertions/annex-a-compact.yaml
  - ../assertions/annex-a-compressed.yaml
