paths:
  /healthz:
    get:
      operationId: checkLiveness
      x-method: health.live
      tags: [Server]
      summary: Ask whether the process answers
      security: []
      responses:
        "200":
          description: It does.
          content: {application/json: {schema: {$ref: "#/components/schemas/Liveness"}}}

  /readyz:
    get:
      operationId: checkReadiness
      x-method: health.ready
      tags: [Server]
      summary: Ask whether the database and the file store answer
      security: []
      responses:
        "200":
          description: Both do.
          content: {application/json: {schema: {$ref: "#/components/schemas/Readiness"}}}
        "503": {$ref: "#/components/responses/NotReady"}

  /metrics:
    get:
      operationId: getMetrics
      x-method: metrics.retrieve
      tags: [Server]
      summary: Read this node's metrics
      description: Needs the operator's key.
      security:
        - ApiKey: []
        - OperatorBearer: []
      responses:
        "200":
          description: The text format of Prometheus.
          content: {text/plain: {schema: {type: string}}}

  /openapi.json:
    get:
      operationId: getOpenApi
      x-method: openapi.retrieve
      tags: [Server]
      summary: Fetch the OpenAPI document
      description: A browser shows it at `/docs`.
      security: []
      responses:
        "200":
          description: This document.
          content: {application/json: {schema: {type: object, additionalProperties: true}}}

components:
  responses:
    NotReady:
      description: One of them does not.
      content: {application/json: {schema: {$ref: "#/components/schemas/Readiness"}}}

  schemas:
    Liveness:
      type: object
      required: [status]
      properties:
        status: {$ref: "#/components/schemas/Health"}
    Readiness:
      type: object
      required: [status, database, blobs]
      properties:
        status: {$ref: "#/components/schemas/Health"}
        database: {$ref: "#/components/schemas/Health"}
        blobs: {$ref: "#/components/schemas/Health"}
    Health:
      type: string
      enum: [ok, unavailable]
      x-enumDescriptions: {ok: It answers., unavailable: It does not.}
