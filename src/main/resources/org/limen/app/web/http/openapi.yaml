# The words of /openapi.json. Its paths come from the routes, and its schemas from the types of their answers.
openapi: 3.0.3
info:
  title: Limen desk
  version: "2"
  description: >
    Decides laboratory results and follows consignments to their certificates. A parameter that a route does not take,
    or that cannot be decoded, is refused. Later releases may add fields.
security:
  - {}
  - token: []
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  requestBodies:
    File:
      description: The file itself, in any form that the command line reads.
      content:
        text/csv: { schema: { type: string } }
        application/json: { schema: { type: array, items: { type: object } } }
        application/octet-stream: { schema: { type: string, format: binary } }
  responses:
    Refused:
      description: 400, 401, 403, 404, 409, 413, 422, or 503 with Retry-After. Nothing was recorded.
      content:
        application/json: { schema: { $ref: "#/components/schemas/Refusal" } }

operations:
  decide: Decide a table of results and record the run
  preview: Show how a table is read and decided, and what recording it would withdraw; records nothing
  compare: Decide the same results for several markets; records nothing
  listLayouts: List the senders' saved layouts
  listPolicies: List the policies, with the problem of any whose latest edit is not in force
  getPolicy: Read a pack's rules and parameters
  searchRecords: Search the register, the latest first and 500 to a page
  getRecord: Read one record
  getFile: Download one of a record's files
  issueDocument: Issue the statement of conformity for a cleared sample or lot, or the notice for any other. A repeat gives the same record.
  getPdf: Download a certificate or notice
  withdrawDocument: Withdraw one certificate or notice
  verifyDocument: Read a document's essentials and whether it is in force
  searchConsignments: Search consignments, those that need action first
  getConsignment: Read a consignment's story
  declare: Declare a consignment; with a reason, amend the one with this reference. Saying the same again adds nothing.
  getChecklist: Read a declared consignment with its checklist, as it stands today
  attachReport: Attach a laboratory's report. Without a file, read the report that it replaces in another way.
  removeReport: Take a report off. It stays in the register.
  confirmReading: Confirm points of the reports that were not read, or read on someone's word
  approveExport: Approve a declared consignment after a stop, as one of its officers
  refuseExport: Refuse a declared consignment, and withdraw its certificate
  certifyExport: Issue the export certificate if the checklist is met, or answer 409. A repeat gives the same record.
  comment: Add a comment
  attach: Attach a file
  settle: Propose a clearance, approve one, or refuse
  downloadConsignments: Download the matching consignments as CSV
  getTotals: Count the matching consignments by month, action, commodity, origin, exporter and analyte
  downloadTotals: Download those totals as CSV
  whatIf: Decide stored runs under a draft pack; records nothing
  listMarkets: List the markets with their tables
  findLimit: Look up a limit
  previewEdition: Upload a new edition of a table, and see what it would change; records nothing
  enactEdition: Put an uploaded edition in force
  estimateUncertainty: Estimate U from a table of data, or from a file in the desk's methods folder
  designPlan: Size a sampling plan
  studyRisk: Show the chance of each action against the true level
  getCaller: Show who holds the token

# A parameter without a schema is one text.
parameters:
  id: { description: "The number of the record or the consignment", schema: { type: integer } }
  token: The end of a document's public address
  marketId: The name of a market's folder
  Idempotency-Key: A repeat with the same key gets the first answer and adds no record. Another request under it gets 409.
  policy: { description: "A pack. A comparison takes several, each as NAME or NAME=LIMITS.", schema: { type: array, items: { type: string } } }
  market: { description: "A market, by its folder's name. A comparison takes several.", schema: { type: array, items: { type: string } } }
  name: What to call the file; in a search, a lot or a sample
  limits: { description: "A file in the desk's limits folder", schema: { type: array, items: { type: string } } }
  groups: { description: "A file in the desk's groups folder", schema: { type: array, items: { type: string } } }
  names: { description: "A file in the desk's names folder", schema: { type: array, items: { type: string } } }
  definitions: A file in the desk's definitions folder
  methods: A file in the desk's methods folder
  plan: A file in the desk's plan folder
  layout: A sender's saved layout
  saveLayout: Save how the file is read as the layout of this sender
  column: { description: "FIELD=HEADER", schema: { type: array, items: { type: string } } }
  ignore: { description: "A column to pass over", schema: { type: array, items: { type: string } } }
  alias: { description: "What a name stands for, as substance:NAME=KNOWN or food:NAME=KNOWN", schema: { type: array, items: { type: string } } }
  detail: { description: "A detail that the rows lack, as in exporter=NAME", schema: { type: array, items: { type: string } } }
  sample: The sample of a report that names none; in a search, only this sample
  lot: The lot; in a search, only this one
  unit: The unit of results that have none
  sheet: The workbook's sheet
  date: The day for rows without one, or of the law, or of an edition. In a search, a day, month or year.
  lang: { description: "The language of statements or of a document, such as es. A document takes two as well.", schema: { type: array, items: { type: string } } }
  decimalMark: { description: "How to read 1,234", schema: { type: string, enum: [point, comma] } }
  dateOrder: { description: "How to read 03/04/2026", schema: { type: string, enum: [dmy, mdy] } }
  encoding: The encoding of the file
  wide: { description: "Whether every column that is no field is an analyte", schema: { type: boolean } }
  explain: { description: "Whether decisions carry their arithmetic", schema: { type: boolean } }
  supersedes: { description: "The record that this run corrects as a whole. A preview shows what that withdraws.", schema: { type: integer } }
  reason: Why
  follows: { description: "The record whose results this run follows up", schema: { type: integer } }
  subject: The sample or lot
  purpose: { description: "What the follow-up is", schema: { type: string, enum: [re-test, counter-sample] } }
  run: { description: "The record of the results; by default the consignment's latest", schema: { type: integer } }
  seen: { description: "The consignment's version when you read it. If it has moved on, the answer is 409.", schema: { type: integer } }
  decision: { description: "An officer's decision", schema: { type: string, enum: [proposal, approval, refusal] } }
  text: The comment
  page: { description: "The page of a long list, from 1", schema: { type: integer } }
  state: Only this state, or waiting for all that need action
  action: Only this action
  commodity: The commodity
  origin: The country of origin, by its code or name; in a search, only this one
  exporter: The exporter; in a search, only this one
  analyte: The analyte; in a search, only where it was found
  from: The first day, month or year
  to: The last day, month or year
  table: The table that the edition replaces, as the market names it
  publisher: Who published the edition
  upload: The upload that a preview of the edition named
  draft: A pack in the desk's drafts folder, or any in force
  under: Only what this pack decided
  uncertainty: The laboratory's U, as a share
  procedure: The procedure, as in a methods file
  at: The result for which to state U
  reference: The name by which a consignment goes; for recoveries, the relative standard uncertainty of the spike
  kind: { description: "The kind of plan", schema: { type: string, enum: [attributes, variables, detection] } }
  good: The share of items beyond the limit in a lot that should pass
  bad: The share in a lot that should fail
  producerRisk: The chance of rejecting the good lot
  consumerRisk: The chance of accepting the bad lot
  lotSize: { description: "The items in the lot", schema: { type: integer } }
  aql: The acceptance quality limit, for a plan by attributes from the table
  compare: { description: "On a page, the markets and packs to compare", schema: { type: array, items: { type: string } } }
  export: { description: "For a market, whether to give the exporter's answer beside the border's", schema: { type: boolean } }
  exporterAddress: The exporter's address
  consignee: Who receives the goods
  consigneeAddress: The consignee's address
  producer: Who produced the goods
  producerAddress: The producer's address
  destination: The country of destination, by its code or name. It chooses the market.
  quantity: The consignment's quantity, such as 18 t
  lotQuantity: The whole lot's quantity; by default the consignment is the whole lot
  container: The container's number
  seal: The seal's number
  hsCode: The code in the Harmonized System
  packages: The number and type of packages
  transport: The means of transport
  placeOfLoading: The place of loading
  pointOfEntry: The point of entry
  temperature: The conditions of transport
  report: { description: "The record of an attached report", schema: { type: integer } }
  replaces: { description: "The record of the attached report that this one takes the place of", schema: { type: integer } }
  point: { description: "The key of a point in the checklist's toConfirm", schema: { type: array, items: { type: string } } }
  evidence: The evidence that the checklist showed when you read it. If it is another now, the answer is 409.
