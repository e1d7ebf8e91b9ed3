---
openapi: 3.1.0
info:
  title: Kessler transfer service
  version: 0.1.0
paths: {}
components:
  responses:
    Problem:
      description: "An error, with its cause and cure in `detail`"
      content:
        application/problem+json:
          schema:
            type: object
            properties:
              type:
                type: string
              title:
                type: string
              status:
                type: integer
              detail:
                type: string
              kind:
                type: string
              keys:
                type: array
                items:
                  type: string
              values:
                type: object
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: "The API token, where one is set; for a team's missions, its own\
        \ token"
