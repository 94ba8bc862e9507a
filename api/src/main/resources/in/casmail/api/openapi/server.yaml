paths:
  /healthz:
    get:
      operationId: checkLiveness
      x-method: health.live
      tags: [Server]
      summary: Ask whether the process is whole
      security: []
      responses:
        "200":
          description: It is.
          content: {application/json: {schema: {$ref: "#/components/schemas/Liveness"}}}
        "503": {$ref: "#/components/responses/NotLive"}

  /readyz:
    get:
      operationId: checkReadiness
      x-method: health.ready
      tags: [Server]
      summary: Ask whether this node can take mail
      security: []
      responses:
        "200":
          description: It can write to the database, the file store and its spool.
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
    NotLive:
      description: An essential thread has ended. Restart the node.
      content: {application/json: {schema: {$ref: "#/components/schemas/Liveness"}}}
    NotReady:
      description: A dependency fails, or an essential thread has ended.
      content: {application/json: {schema: {$ref: "#/components/schemas/Readiness"}}}

  schemas:
    Liveness:
      type: object
      required: [status]
      properties:
        status: {$ref: "#/components/schemas/Health"}
        stopped_threads: {$ref: "#/components/schemas/StoppedThreads"}
    Readiness:
      type: object
      required: [status, database, blobs]
      properties:
        status: {$ref: "#/components/schemas/Health"}
        database: {$ref: "#/components/schemas/Health"}
        blobs: {$ref: "#/components/schemas/Health"}
        spool: {$ref: "#/components/schemas/Health"}
        stopped_threads: {$ref: "#/components/schemas/StoppedThreads"}
    StoppedThreads:
      description: The essential threads that have ended. Absent when there are none.
      type: array
      items: {type: string}
    Health:
      type: string
      enum: [ok, unavailable]
      x-enumDescriptions: {ok: It works., unavailable: It does not.}
