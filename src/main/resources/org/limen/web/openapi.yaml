openapi: 3.0.3
info:
  title: Limen desk
  version: "1"
  description: >
    Decides laboratory results and keeps them in a register. A body may have at most 10 MiB (413), and at most 32
    requests are at work at once (503, with Retry-After). Later releases may add fields.
security:
  - {}
  - token: []
paths:
  /api/decisions:
    post:
      summary: Decide a table of results and record the run
      operationId: decide
      parameters:
        - { name: policy, in: query, required: true, schema: { type: string, example: codex-export } }
        - name: Idempotency-Key
          in: header
          description: A repeat with the same key gets the first answer and adds no record. Another request under it gets 409.
          schema: { type: string, maxLength: 200 }
        - { name: name, in: query, description: What to call the results, schema: { type: string } }
        - { name: limits, in: query, description: A file in the desk's limits folder, schema: { type: string } }
        - { name: groups, in: query, description: A file in the desk's groups folder, schema: { type: string } }
        - { name: names, in: query, description: A file in the desk's names folder, schema: { type: string } }
        - { name: definitions, in: query, description: A file in the desk's definitions folder, schema: { type: string } }
        - { name: methods, in: query, description: A file in the desk's methods folder, schema: { type: string } }
        - { name: plan, in: query, description: A file in the desk's plan folder, schema: { type: string } }
        - { name: column, in: query, description: FIELD=HEADER, schema: { type: array, items: { type: string } } }
        - { name: unit, in: query, schema: { type: string } }
        - { name: sheet, in: query, schema: { type: string } }
        - { name: date, in: query, description: For rows without a date, schema: { type: string, format: date } }
        - { name: lang, in: query, schema: { type: string, example: es } }
        - { name: decimalMark, in: query, schema: { type: string, enum: [point, comma] } }
        - { name: dateOrder, in: query, schema: { type: string, enum: [dmy, mdy] } }
        - { name: ignore, in: query, description: A column to pass over, schema: { type: array, items: { type: string } } }
        - { name: sample, in: query, description: The sample of a report that names none, schema: { type: string } }
        - { name: encoding, in: query, schema: { type: string } }
        - { name: wide, in: query, schema: { type: boolean } }
        - { name: explain, in: query, schema: { type: boolean } }
        - { name: supersedes, in: query, description: The record that this run corrects, schema: { type: integer } }
        - { name: reason, in: query, description: Why it is corrected, schema: { type: string } }
      requestBody: { $ref: "#/components/requestBodies/Results" }
      responses:
        "200":
          description: The JSON of `limen decide --format json`. Rows that were not decided are among its problems.
          headers:
            Location: { description: The run's record, schema: { type: string } }
          content:
            application/json: { schema: { $ref: "#/components/schemas/Decisions" } }
        default: { $ref: "#/components/responses/Refused" }
  /api/comparisons:
    post:
      summary: Decide the same results under several policies, recording nothing
      description: Takes the parameters of /api/decisions that say how to read the results.
      operationId: compare
      parameters:
        - name: policy
          in: query
          required: true
          description: NAME or NAME=LIMITS, at least twice
          schema: { type: array, items: { type: string } }
      requestBody: { $ref: "#/components/requestBodies/Results" }
      responses:
        "200": { description: The JSON of `limen compare --format json`, content: { application/json: { schema: { type: object } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/policies:
    get:
      summary: List the policies, with the problem of any whose latest edit is not in force
      operationId: listPolicies
      responses:
        "200": { description: The policies, content: { application/json: { schema: { type: object } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/records:
    get:
      summary: Search the register; the latest 500 matches
      operationId: searchRecords
      parameters:
        - { name: sample, in: query, schema: { type: string } }
        - { name: lot, in: query, schema: { type: string } }
        - { name: date, in: query, description: "A day, month or year", schema: { type: string, example: 2026-03 } }
        - { name: action, in: query, schema: { type: string } }
      responses:
        "200": { description: The JSON of `limen register list --format json`, content: { application/json: { schema: { type: object } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/records/{id}:
    get:
      summary: Read one record
      operationId: getRecord
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      responses:
        "200": { description: The JSON of `limen register show --format json`, content: { application/json: { schema: { type: object } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/records/{id}/documents:
    post:
      summary: Issue the certificate for a cleared sample or lot, or the notice for any other
      operationId: issueDocument
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
        - { name: subject, in: query, required: true, description: The sample or lot, schema: { type: string } }
      responses:
        "200":
          description: The document's record, whose kind is certificate or notice. A repeat gives the same record.
          headers:
            Location: { description: The page to print, schema: { type: string } }
          content: { application/json: { schema: { type: object } } }
        default: { $ref: "#/components/responses/Refused" }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  requestBodies:
    Results:
      required: true
      description: The file itself, in any form that `limen decide` reads.
      content:
        text/csv: { schema: { type: string } }
        application/json: { schema: { type: array, items: { type: object } } }
        application/octet-stream: { schema: { type: string, format: binary } }
  responses:
    Refused:
      description: 401, 403, 404, 409, 413, 422 or 503. Nothing was recorded.
      content:
        application/json:
          schema:
            type: object
            properties:
              problems: { type: array, items: { $ref: "#/components/schemas/Problem" } }
  schemas:
    Decisions:
      type: object
      required: [policy, samples, lots, problems, summary]
      properties:
        policy:
          type: object
          properties: { name: { type: string }, version: { type: string }, digest: { type: string }, title: { type: string } }
        samples:
          type: array
          items:
            type: object
            required: [sample, action, cleared, results]
            properties:
              sample: { type: string }
              lot: { type: string }
              action: { type: string }
              cleared: { type: boolean }
              results: { type: array, items: { $ref: "#/components/schemas/Result" } }
              doubts: { $ref: "#/components/schemas/Doubts" }
        lots:
          type: array
          items:
            type: object
            properties:
              lot: { type: string }
              action: { type: string }
              cleared: { type: boolean }
              doubts: { $ref: "#/components/schemas/Doubts" }
        problems: { type: array, items: { $ref: "#/components/schemas/Problem" } }
        summary: { type: object }
        reading: { type: object, description: "The shape of the table, and the role of each column" }
    Result:
      type: object
      required: [line, analyte, verdict, statement, rules]
      properties:
        line: { type: integer }
        analyte: { type: string }
        unit: { type: string }
        value: { type: number }
        expandedUncertainty: { type: number }
        coverageFactor: { type: number }
        uncertaintySource: { type: string, enum: [row, method, default] }
        lower: { type: number }
        upper: { type: number }
        limit: { type: number }
        limitSource: { type: string }
        situation: { type: string, enum: [i, ii, iii, iv] }
        verdict: { type: string, enum: [compliant, non-compliant, inconclusive, not-evaluated] }
        probabilityOfExceeding: { type: number }
        statement: { type: string }
        rules:
          type: array
          items: { type: object, properties: { name: { type: string }, source: { type: string } } }
        doubts: { $ref: "#/components/schemas/Doubts" }
    Doubts:
      type: array
      items:
        type: object
        required: [kind, text, decisive, stops]
        properties:
          kind: { type: string }
          text: { type: string }
          otherReading: { type: string }
          decisive: { type: boolean }
          stops: { type: boolean }
          answer: { type: string }
    Problem:
      type: object
      required: [message]
      properties:
        file: { type: string }
        line: { type: integer }
        column: { type: string }
        value: { type: string }
        message: { type: string }
