name: eu-own-uncertainty
version: "1.0"
title: What the EU packs share in which only the laboratory's own U counts
extends: eu
abstract: yes

disable:
  - An animal product is judged without a sampling plan

parameters:
  defaultUncertainty:
    - { value: none, source: "The regulations set no default, so the laboratory must report its own U" }
