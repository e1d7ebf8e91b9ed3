---
openapi: 3.1.0
components:
  schemas:
    CampaignReport:
      type: object
      properties:
        valid:
          type: boolean
        missions:
          type: array
          items:
            $ref: "#/components/schemas/MissionReport"
        failures:
          type: array
          items:
            $ref: "#/components/schemas/Failure"
        removed:
          type: integer
          format: int32
        outcome:
          type: string
        leftIds:
          type: array
          items:
            type: integer
            format: int32
        deltaVMps:
          type: number
          format: double
        missionsCostMeur:
          type: number
          format: double
        leftCostMeur:
          type: number
          format: double
        costMeur:
          type: number
          format: double
        removedFragmentYears:
          type: number
          format: double
        totalFragmentYears:
          type: number
          format: double
    Contest:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        catalogue:
          type: string
        opensAt:
          $ref: "#/components/schemas/Instant"
        closesAt:
          $ref: "#/components/schemas/Instant"
        openingBaseCostMeur:
          type: number
          format: double
        closingBaseCostMeur:
          type: number
          format: double
        debris:
          type: integer
          format: int32
        emptyScoreMeur:
          type: number
          format: double
    ContestRequest:
      type: object
      required:
      - name
      - catalogue
      - closesAt
      properties:
        name:
          type: string
        catalogue:
          type: string
          description: The catalogue's hash
        rules:
          type: string
          description: "A preset or the text of a rules file. Without it: chemical\
            \ for real objects, and kessler for invented ones"
        opensAt:
          type: string
          format: date-time
          description: "Without it, now"
        closesAt:
          type: string
          format: date-time
        openingBaseCostMeur:
          type: number
          format: double
          default: 45
        closingBaseCostMeur:
          type: number
          format: double
          default: 55
    Failure:
      type: object
      properties:
        file:
          type: string
        line:
          type: integer
          format: int32
        check:
          type: string
        measured:
          type:
          - number
          - "null"
          format: double
        limit:
          type:
          - number
          - "null"
          format: double
        unit:
          type: string
        message:
          type: string
    Instant:
      type: string
      format: date-time
      examples:
      - 2022-03-10T16:15:50Z
    Leaderboard:
      type: object
      properties:
        contest:
          $ref: "#/components/schemas/Contest"
        revision:
          type: integer
          format: int64
        teams:
          type: array
          items:
            $ref: "#/components/schemas/TeamStanding"
    MissionReport:
      type: object
      properties:
        file:
          type: string
        failures:
          type: array
          items:
            $ref: "#/components/schemas/Failure"
        summary:
          anyOf:
          - $ref: "#/components/schemas/MissionSummary"
          - type: "null"
    MissionSummary:
      type: object
      properties:
        fingerprint:
          type: string
        servicer:
          type: integer
          format: int32
        startMjd2000:
          type: number
          format: double
        endMjd2000:
          type: number
          format: double
        debrisIds:
          type: array
          items:
            type: integer
            format: int32
        arrivalLines:
          type: array
          items:
            type: integer
            format: int32
        departuresMjd2000:
          type: array
          items:
            type: number
            format: double
        legDeltaVsMps:
          type: array
          items:
            type: number
            format: double
        deltaVMps:
          type: number
          format: double
        launchMassKg:
          type: number
          format: double
        baseCostMeur:
          type: number
          format: double
        massCostMeur:
          type: number
          format: double
        worstMissM:
          type: number
          format: double
        worstMissMps:
          type: number
          format: double
    MissionText:
      type: object
      properties:
        file:
          type: string
        text:
          type: string
    ScorePoint:
      type: object
      properties:
        at:
          $ref: "#/components/schemas/Instant"
        scoreMeur:
          type: number
          format: double
        missions:
          type: integer
          format: int32
        removed:
          type: integer
          format: int32
    Status:
      type: string
      enum:
      - pending
      - accepted
      - invalid
      - conflicting
      - withdrawn
      - replaced
    Submission:
      type: object
      properties:
        id:
          type: string
        file:
          type: string
        receivedAt:
          $ref: "#/components/schemas/Instant"
        baseCostMeur:
          type: number
          format: double
        status:
          $ref: "#/components/schemas/Status"
        replaces:
          type: array
          items:
            type: string
        reason:
          type: string
        failures:
          type: array
          items:
            $ref: "#/components/schemas/Failure"
        summary:
          $ref: "#/components/schemas/MissionSummary"
    Team:
      type: object
      properties:
        id:
          type: string
        contestId:
          type: string
    TeamHistory:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        points:
          type: array
          items:
            $ref: "#/components/schemas/ScorePoint"
    TeamRequest:
      type: object
      properties:
        name:
          type: string
    TeamStanding:
      type: object
      properties:
        rank:
          type: integer
          format: int32
        id:
          type: string
        name:
          type: string
        bestScoreMeur:
          type: number
          format: double
        bestAt:
          $ref: "#/components/schemas/Instant"
        scoreMeur:
          type: number
          format: double
        missions:
          type: integer
          format: int32
        removed:
          type: integer
          format: int32
    TeamToken:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        token:
          type: string
          description: "Shown once: it is null when an Idempotency-Key is sent again"
    ValidationRequest:
      type: object
      required:
      - catalogue
      - missions
      properties:
        catalogue:
          type: string
          description: The catalogue's hash
        rules:
          type: string
          description: "kessler (the default), dry-run, chemical, electric, or the\
            \ text of a rules file"
        baseCostMeur:
          type: number
          format: double
          description: In place of the rules' base cost
        missions:
          type: array
          items:
            $ref: "#/components/schemas/MissionText"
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
tags:
- name: Contests
- name: Submissions
- name: Validations
paths:
  /contests:
    post:
      summary: Open a contest
      operationId: openContest
      tags:
      - Contests
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ContestRequest"
        required: true
      responses:
        "201":
          description: Stored
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Contest"
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
    get:
      summary: The contests; the last to close comes first
      operationId: listContests
      tags:
      - Contests
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Contest"
        default:
          $ref: "#/components/responses/Problem"
  /contests/{contest}:
    get:
      summary: A contest
      operationId: getContest
      tags:
      - Contests
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Contest"
        default:
          $ref: "#/components/responses/Problem"
  /contests/{contest}/history:
    get:
      summary: Every score that each team has had
      operationId: getContestHistory
      tags:
      - Contests
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/TeamHistory"
        default:
          $ref: "#/components/responses/Problem"
  /contests/{contest}/leaderboard:
    get:
      summary: "The teams, in the order of their best scores"
      operationId: getLeaderboard
      tags:
      - Contests
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Leaderboard"
        default:
          $ref: "#/components/responses/Problem"
  /contests/{contest}/leaderboard/events:
    get:
      summary: "The leaderboard as server-sent events: now, and after each change"
      operationId: followLeaderboard
      tags:
      - Contests
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            text/event-stream:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Leaderboard"
        default:
          $ref: "#/components/responses/Problem"
  /contests/{contest}/missions:
    post:
      summary: Submit a mission. The body is its file
      description: "An invalid mission gets a 422, and one that conflicts with the\
        \ team's others a 409. Both problems have the members submission and failures"
      operationId: submitMission
      tags:
      - Submissions
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      - description: "The file's name, for messages"
        name: file
        in: query
        schema:
          type: string
      - description: "The ids of the submissions that go if this is accepted, with\
          \ commas between them"
        name: replaces
        in: query
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          '*/*':
            schema:
              type: string
              format: binary
        required: true
      responses:
        "201":
          description: Accepted
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Submission"
        "202":
          description: Stored and stamped; the verdict will be at Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Submission"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
    get:
      summary: "All that the team has submitted, oldest first"
      operationId: listSubmissions
      tags:
      - Submissions
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Submission"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /contests/{contest}/missions/{id}:
    delete:
      summary: Withdraw an accepted mission
      operationId: withdrawSubmission
      tags:
      - Submissions
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Submission"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
    get:
      summary: One of the team's submissions
      operationId: getSubmission
      tags:
      - Submissions
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Submission"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /contests/{contest}/missions/{id}/file:
    get:
      summary: The file of one of the team's submissions
      operationId: getSubmissionFile
      tags:
      - Submissions
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            text/plain;charset=UTF-8:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /contests/{contest}/rules:
    get:
      summary: A contest's rules file. The contest's own base cost takes the place
        of the one in it
      operationId: getContestRules
      tags:
      - Contests
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/yaml:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
  /contests/{contest}/team:
    get:
      summary: The team whose token this is
      operationId: getTeam
      tags:
      - Submissions
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Team"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /contests/{contest}/teams:
    post:
      summary: "Enter a team, and issue its token"
      operationId: enterTeam
      tags:
      - Contests
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TeamRequest"
        required: true
      responses:
        "201":
          description: Stored
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TeamToken"
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /contests/{contest}/teams/{team}/token:
    post:
      summary: "Issue a new token for a team, and end its old one"
      operationId: renewTeamToken
      tags:
      - Contests
      parameters:
      - name: contest
        in: path
        required: true
        schema:
          type: string
      - name: team
        in: path
        required: true
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TeamToken"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /validations:
    post:
      summary: Check and score mission files as one campaign
      description: "An invalid campaign gets a 200 too: the report has each failure,\
        \ with its file and line"
      operationId: validateCampaign
      tags:
      - Validations
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ValidationRequest"
          multipart/form-data:
            schema:
              description: "The same fields, with a part named missions for each file.\
                \ A part named catalogueFile may stand for catalogue; it is not stored"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignReport"
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
info:
  title: Kessler validator service
  version: 0.1.0
