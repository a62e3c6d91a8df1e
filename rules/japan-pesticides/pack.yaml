name: japan-pesticides
version: "1.3"
title: Non-compliant when x, rounded at the limit's last written digit, exceeds the limit
extends: codex-domestic

sources:
  - Japan's positive list system for agricultural chemical residues in foods
caveats:
  - A starting point for an authority, not legal advice.
  - The rounding rests on someone else's account; that no U is deducted was not checked against any text.
  - The limit must keep its written digits, since 1 and 1.0 decide differently.
  - Whether results are corrected for recovery is not established. A recovery in the row is applied; recoveryCorrection turns that off.
  - Captafol, chloramphenicol, 2,4,5-T, carbadox and coumaphos were read in an old translation of the list of substances that must not be detected. The others, and all detection limits but the first two, were not checked against any text.

disable:
  - Verdict in situation i
  - Verdict in situation ii
  - Verdict in situation iii
  - Verdict in situation iv

parameters:
  defaultUncertainty:
    - { value: none, source: No uncertainty is deducted }
  defaultLimit:
    - { value: 0.01 mg/kg, source: "The uniform limit of Japan's positive list system" }
    - value: 0 mg/kg
      analytes: [Captafol, Chloramphenicol, Coumaphos, Propham, "2,4,5-T", Daminozide, Malachite green, Leucomalachite green, Carbadox, Nitrofurazone,
                 Nitrofurantoin, Furazolidone, Furaltadone, AOZ, AMOZ, AHD, Dimetridazole, Ronidazole, Metronidazole, Chlorpromazine]
      source: "Japan's positive list system: not to be detected"
  blankLimit:
    - value: none
      analytes: [Captafol, Chloramphenicol, Coumaphos, Propham, "2,4,5-T", Daminozide, Malachite green, Leucomalachite green, Carbadox, Nitrofurazone,
                 Nitrofurantoin, Furazolidone, Furaltadone, AOZ, AMOZ, AHD, Dimetridazole, Ronidazole, Metronidazole, Chlorpromazine]
      source: "Japan's positive list system: not to be detected"
  detectionLimit:
    - { value: 0.01 mg/kg, analytes: [Captafol], source: "Japan's positive list system" }
    - { value: 0.0005 mg/kg, analytes: [Chloramphenicol], source: "Japan's positive list system" }
    - { value: 0.01 mg/kg, analytes: [Coumaphos, Propham], source: "Japan's positive list system" }
    - { value: 0.05 mg/kg, analytes: ["2,4,5-T"], source: "Japan's positive list system" }
    - { value: 0.1 mg/kg, analytes: [Daminozide], source: "Japan's positive list system" }
    - { value: 0.002 mg/kg, analytes: [Malachite green, Leucomalachite green], source: "Japan's positive list system" }
    - { value: 0.001 mg/kg, analytes: [Carbadox, Nitrofurazone, Nitrofurantoin, Furazolidone, Furaltadone, AOZ, AMOZ, AHD], source: "Japan's positive list system" }
    - { value: 0.0002 mg/kg, analytes: [Dimetridazole, Ronidazole], source: "Japan's positive list system" }
    - { value: 0.0001 mg/kg, analytes: [Metronidazole, Chlorpromazine], source: "Japan's positive list system" }
