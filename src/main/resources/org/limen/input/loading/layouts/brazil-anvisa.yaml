title: Brazil, ANVISA's maximum residue limits
table: limits
recognise:
  [NO_SUBSTANCIA, NU_LMR, ST_AUTORIZADO, NO_CULTURA, TIPO_LIMITE, NO_UNIDADE_MEDIDA, DT_INICIO_VIGENCIA, DT_FIM_VIGENCIA]
encoding: windows-1252
law: brazil
language: pt
decimalMark: point
dateOrder: mdy
traits: [names-every-food-with-a-limit, padded-figures, ends-with-a-line-break]
columns:
  analyte: NO_SUBSTANCIA
  cas: NU_CAS
  commodity: NO_CULTURA
  limit: NU_LMR
  unit: NO_UNIDADE_MEDIDA
  valid_from: DT_INICIO_VIGENCIA
  valid_to: DT_FIM_VIGENCIA
  source: DS_ATO_LEGAL
  published: DT_ATUALIZACAO
ignore: [TP_SUBSTANCIA, CO_MONOGRAFIA, DS_INGREDIENTE_ATIVO, NO_VALOR_REFERENCIA]
codes:
  unit: { MILIGRAMA/KILOGRAMA: mg/kg }
when:
  - column: NU_LMR
    is: ["999.0000000000", "999.0", "999"]
    set: { unsettled: "its 999 stands for no figure, though it is called a limit" }
  - column: TIPO_LIMITE
    isNot: Limite máximo
    set: { unsettled: "it is not a 'Limite máximo', and the meaning of its type is not established" }
  - column: TIPO_LIMITE
    is: Não estabelecido
    set: { limit: none, unsettled: "" }
  - column: ST_AUTORIZADO
    isNot: SIM
    set: { unsettled: "the substance is not marked as authorised" }
