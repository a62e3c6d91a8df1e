name: acute-intake-example
version: "1.0"
title: As eu-pesticides; where a large portion exceeds the acute reference dose, the laboratory's smaller U counts
extends: eu-pesticides

sources:
  - EFSA's Pesticide Residue Intake Model, PRIMo revision 3
  - Regulation (EU) 2026/765
caveats:
  - An example. Replace lookup/portions.csv and lookup/doses.csv with your own; an excess that they do not cover is held.
  - The equations and the two portions, which are children's, rest on RIVM's implementation of PRIMo.
  - The intake is that of the residue as it is reported, with no factor for processing or for the residue definition.
