---
openapi: 3.1.0
components:
  schemas:
    Band:
      type: object
      properties:
        altitudeKm:
          type: number
          format: double
        inclinationDeg:
          type: number
          format: double
        fragmentYears:
          type: number
          format: double
    Basis:
      type: object
      properties:
        population:
          type: string
        deadObjects:
          type: integer
          format: int32
        workingObjects:
          type: integer
          format: int32
        epochMjd2000:
          type: number
          format: double
        horizonYears:
          type: number
          format: double
        solarActivity:
          type: string
        assumptions:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
        sources:
          type: array
          items:
            type: string
    CatalogueDetails:
      type: object
      properties:
        hash:
          type: string
        name:
          type: string
        size:
          type: integer
          format: int32
        createdAt:
          $ref: "#/components/schemas/Instant"
        format:
          type: string
        setAside:
          type: array
          items:
            $ref: "#/components/schemas/SetAside"
        notes:
          type: array
          items:
            type: string
    CatalogueSummary:
      type: object
      properties:
        hash:
          type: string
        name:
          type: string
        size:
          type: integer
          format: int32
        createdAt:
          $ref: "#/components/schemas/Instant"
    CatalogueUpload:
      type: object
      required:
      - catalogue
      properties:
        catalogue:
          type: array
          items:
            type: string
            format: binary
          description: "One part for each file, in any format, packed or not"
        objects:
          type: array
          items:
            type: string
            format: binary
          description: "One part for each table of masses, types, statuses and so\
            \ on. A later one counts over an earlier"
    Choice:
      type: object
      properties:
        rules:
          type: string
          description: "A preset's name, or the text of a rules file"
          default: chemical
        catalogue:
          type: string
          description: "A stored catalogue to choose from, in place of the population's\
            \ own objects"
        keep:
          type: array
          uniqueItems: true
          items:
            type: integer
            format: int32
          description: "Ids to keep whatever they are worth, beside those that the\
            \ rules name"
    Generation:
      type: object
      description: "With neither size nor seed, the built-in catalogue"
      properties:
        size:
          type: integer
          format: int32
        seed:
          type: integer
          format: int64
        name:
          type: string
    Instant:
      type: string
      format: date-time
      examples:
      - 2022-03-10T16:15:50Z
    ObjectElements:
      type: object
      properties:
        id:
          type: integer
          format: int32
        name:
          type: string
        epochMjd2000:
          type: number
          format: double
        semiMajorAxisM:
          type: number
          format: double
        eccentricity:
          type: number
          format: double
        inclinationRad:
          type: number
          format: double
        nodeRad:
          type: number
          format: double
        pericentreArgumentRad:
          type: number
          format: double
        meanAnomalyRad:
          type: number
          format: double
        nodeRateRadPerS:
          type: number
          format: double
        pericentreRateRadPerS:
          type: number
          format: double
        meanMotionRadPerS:
          type: number
          format: double
        massKg:
          type:
          - number
          - "null"
          format: double
        areaM2:
          type:
          - number
          - "null"
          format: double
        valueMeur:
          type:
          - number
          - "null"
          format: double
        stayDays:
          type:
          - number
          - "null"
          format: double
        assumedMassKg:
          type:
          - number
          - "null"
          format: double
          description: "Worked out by Kessler, where no table gives a mass"
        assumedAreaM2:
          type:
          - number
          - "null"
          format: double
        casualtyRisk:
          type:
          - number
          - "null"
          format: double
        type:
          type: string
          enum:
          - payload
          - stage
          - fragment
          - unknown
        status:
          type: string
          enum:
          - working
          - dead
          - unknown
        owner:
          type:
          - string
          - "null"
        designator:
          type:
          - string
          - "null"
    ObjectRisk:
      type: object
      properties:
        id:
          type: integer
          format: int32
        name:
          type: string
        fragmentYears:
          type:
          - number
          - "null"
          format: double
        collisionsPerYear:
          type:
          - number
          - "null"
          format: double
        passesPerYear:
          type: number
          format: double
        workingPassesPerYear:
          type: number
          format: double
        yearsInOrbit:
          type:
          - number
          - "null"
          format: double
        type:
          type: string
        working:
          type: boolean
        perigeeKm:
          type: number
          format: double
        apogeeKm:
          type: number
          format: double
        inclinationDeg:
          type: number
          format: double
        massKg:
          type: number
          format: double
        massAssumed:
          type: boolean
        areaM2:
          type: number
          format: double
        why:
          type:
          - string
          - "null"
    ObjectState:
      type: object
      properties:
        id:
          type: integer
          format: int32
        epochMjd2000:
          type: number
          format: double
        positionM:
          type: array
          items:
            type: number
            format: double
        velocityMps:
          type: array
          items:
            type: number
            format: double
    PopulationDetails:
      type: object
      properties:
        hash:
          type: string
        name:
          type: string
        size:
          type: integer
          format: int32
        objectsWithElements:
          type: integer
          format: int32
        createdAt:
          type: string
          format: date-time
        wholeSky:
          type: boolean
        sources:
          type: array
          items:
            type: string
        notes:
          type: array
          items:
            type: string
    PopulationUpload:
      type: object
      properties:
        catalogue:
          type: array
          items:
            type: string
            format: binary
          description: "Files of elements: the targets, and without a population the\
            \ partners too"
        objects:
          type: array
          items:
            type: string
            format: binary
          description: "Tables of masses, types, statuses and so on"
        population:
          type: array
          items:
            type: string
            format: binary
          description: "The partners: catalogues, or tables with perigee, apogee and\
            \ inclination"
        sky:
          type: array
          items:
            type: string
            format: binary
          description: "The files of a folder of kessler fetch, which are told apart\
            \ by their content"
        source:
          type: array
          items:
            type: string
          description: "Credits for the report, one on a line"
    Renaming:
      type: object
      required:
      - name
      properties:
        name:
          type: string
    RiskReport:
      type: object
      properties:
        catastrophicPerYear:
          type:
          - number
          - "null"
          format: double
        totalFragmentYears:
          type:
          - number
          - "null"
          format: double
        basis:
          $ref: "#/components/schemas/Basis"
        bands:
          type: array
          items:
            $ref: "#/components/schemas/Band"
        count:
          type: integer
          format: int32
        objects:
          type: array
          items:
            $ref: "#/components/schemas/ObjectRisk"
    SetAside:
      type: object
      properties:
        id:
          type: integer
          format: int32
        name:
          type: string
        reason:
          type: string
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
- name: Catalogues
- name: Ephemeris
- name: Risk
paths:
  /catalogues:
    post:
      summary: "Read, filter, store and publish a catalogue. The body is the file,\
        \ in any format, or a form of several"
      operationId: uploadCatalogue
      tags:
      - Catalogues
      parameters:
      - description: "MJD2000 or an ISO date, for a table that has no epochs, as --epoch\
          \ gives"
        name: epoch
        in: query
        schema:
          type: string
      - description: "Ids, with commas between them"
        name: excludeIds
        in: query
        schema:
          type: string
      - description: "Ids, with commas between them"
        name: ids
        in: query
        schema:
          type: string
      - name: maxAltitudeKm
        in: query
        schema:
          type: number
          format: double
      - name: maxEccentricity
        in: query
        schema:
          type: number
          format: double
      - name: maxInclinationDeg
        in: query
        schema:
          type: number
          format: double
      - name: maxMassKg
        in: query
        schema:
          type: number
          format: double
      - name: minAltitudeKm
        in: query
        schema:
          type: number
          format: double
      - name: minEccentricity
        in: query
        schema:
          type: number
          format: double
      - name: minInclinationDeg
        in: query
        schema:
          type: number
          format: double
      - name: minMassKg
        in: query
        schema:
          type: number
          format: double
      - name: name
        in: query
        schema:
          type: string
      - name: nameContains
        in: query
        schema:
          type: string
      - name: nameExcludes
        in: query
        schema:
          type: string
      - description: "Owners as the tables write them, with commas between"
        name: owner
        in: query
        schema:
          type: string
      - description: "Sets damaged records aside and lists them, as --skip-bad does"
        schema:
          type: boolean
        name: skipBad
        in: query
      - description: "Any of working, dead and unknown, with commas between"
        name: status
        in: query
        schema:
          type: string
      - description: "Any of payload, stage, fragment and unknown, with commas between"
        name: type
        in: query
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/CatalogueUpload"
          '*/*':
            schema:
              type: string
              format: binary
        required: true
      responses:
        "201":
          description: Stored
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CatalogueDetails"
        "200":
          description: It was stored before
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CatalogueDetails"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
    get:
      summary: "The stored catalogues, newest first"
      operationId: listCatalogues
      tags:
      - Catalogues
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/CatalogueSummary"
        default:
          $ref: "#/components/responses/Problem"
  /catalogues/generated:
    post:
      summary: "Generate, store and publish a catalogue like that of GTOC9"
      operationId: generateCatalogue
      tags:
      - Catalogues
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Generation"
        required: true
      responses:
        "201":
          description: Stored
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CatalogueDetails"
        "200":
          description: It was stored before
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CatalogueDetails"
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /catalogues/{hash}:
    patch:
      summary: Give a catalogue another name. Its hash stays
      operationId: renameCatalogue
      tags:
      - Catalogues
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Renaming"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CatalogueDetails"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
    get:
      summary: "A catalogue, with what was set aside when it was first read"
      operationId: getCatalogue
      tags:
      - Catalogues
      parameters:
      - name: hash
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
                $ref: "#/components/schemas/CatalogueDetails"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      summary: Delete a catalogue for good. The front door refuses while a plan or
        a contest uses it
      operationId: deleteCatalogue
      tags:
      - Catalogues
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /catalogues/{hash}/file:
    get:
      summary: The catalogue as an element table
      operationId: getCatalogueFile
      tags:
      - Ephemeris
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      - description: named reads back to the same hash; official has GTOC9's eight
          columns
        name: layout
        in: query
        schema:
          type: string
          default: named
      responses:
        "200":
          description: OK
          content:
            text/csv;charset=UTF-8:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
  /catalogues/{hash}/filtered:
    post:
      summary: Store and publish the objects of a stored catalogue that pass the filters
      operationId: filterCatalogue
      tags:
      - Catalogues
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      - description: "Ids, with commas between them"
        name: excludeIds
        in: query
        schema:
          type: string
      - description: "Ids, with commas between them"
        name: ids
        in: query
        schema:
          type: string
      - name: maxAltitudeKm
        in: query
        schema:
          type: number
          format: double
      - name: maxEccentricity
        in: query
        schema:
          type: number
          format: double
      - name: maxInclinationDeg
        in: query
        schema:
          type: number
          format: double
      - name: maxMassKg
        in: query
        schema:
          type: number
          format: double
      - name: minAltitudeKm
        in: query
        schema:
          type: number
          format: double
      - name: minEccentricity
        in: query
        schema:
          type: number
          format: double
      - name: minInclinationDeg
        in: query
        schema:
          type: number
          format: double
      - name: minMassKg
        in: query
        schema:
          type: number
          format: double
      - name: name
        in: query
        schema:
          type: string
      - name: nameContains
        in: query
        schema:
          type: string
      - name: nameExcludes
        in: query
        schema:
          type: string
      - description: "Owners as the tables write them, with commas between"
        name: owner
        in: query
        schema:
          type: string
      - description: "Any of working, dead and unknown, with commas between"
        name: status
        in: query
        schema:
          type: string
      - description: "Any of payload, stage, fragment and unknown, with commas between"
        name: type
        in: query
        schema:
          type: string
      responses:
        "201":
          description: Stored
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CatalogueDetails"
        "200":
          description: It was stored before
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CatalogueDetails"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /catalogues/{hash}/objects:
    get:
      summary: Every object's elements and drift rates
      description: "Real objects move by the earth model, under a mean solar cycle,\
        \ and are left out once they have re-entered. Invented ones, whose epochs\
        \ are from 2045 on, move by GTOC9's drift"
      operationId: listObjects
      tags:
      - Ephemeris
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      - description: "MJD2000 or an ISO date. Without it, each object's own"
        name: epoch
        in: query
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
                  $ref: "#/components/schemas/ObjectElements"
        default:
          $ref: "#/components/responses/Problem"
  /catalogues/{hash}/states:
    get:
      summary: "The states of objects at epochs, object by object"
      description: "Real objects move by the earth model, under a mean solar cycle,\
        \ and are left out once they have re-entered. Invented ones, whose epochs\
        \ are from 2045 on, move by GTOC9's drift"
      operationId: listStates
      tags:
      - Ephemeris
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      - description: "MJD2000 or ISO dates, with commas between them"
        required: true
        name: epochs
        in: query
        schema:
          type: string
      - description: "Ids, with commas between them. Without it, every object"
        name: ids
        in: query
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
                  $ref: "#/components/schemas/ObjectState"
        default:
          $ref: "#/components/responses/Problem"
  /populations:
    post:
      summary: Read and store a population
      description: "The filters choose targets, and never partners"
      operationId: uploadPopulation
      tags:
      - Risk
      parameters:
      - description: "MJD2000 or an ISO date, for a table that has no epochs, as --epoch\
          \ gives"
        name: epoch
        in: query
        schema:
          type: string
      - description: "Ids, with commas between them"
        name: excludeIds
        in: query
        schema:
          type: string
      - description: "Ids, with commas between them"
        name: ids
        in: query
        schema:
          type: string
      - name: maxAltitudeKm
        in: query
        schema:
          type: number
          format: double
      - name: maxEccentricity
        in: query
        schema:
          type: number
          format: double
      - name: maxInclinationDeg
        in: query
        schema:
          type: number
          format: double
      - name: maxMassKg
        in: query
        schema:
          type: number
          format: double
      - name: minAltitudeKm
        in: query
        schema:
          type: number
          format: double
      - name: minEccentricity
        in: query
        schema:
          type: number
          format: double
      - name: minInclinationDeg
        in: query
        schema:
          type: number
          format: double
      - name: minMassKg
        in: query
        schema:
          type: number
          format: double
      - name: name
        in: query
        schema:
          type: string
      - name: nameContains
        in: query
        schema:
          type: string
      - name: nameExcludes
        in: query
        schema:
          type: string
      - description: "Owners as the tables write them, with commas between"
        name: owner
        in: query
        schema:
          type: string
      - description: "Sets damaged records aside and lists them, as --skip-bad does"
        schema:
          type: boolean
        name: skipBad
        in: query
      - description: "Any of working, dead and unknown, with commas between"
        name: status
        in: query
        schema:
          type: string
      - description: "Any of payload, stage, fragment and unknown, with commas between"
        name: type
        in: query
        schema:
          type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/PopulationUpload"
        required: true
      responses:
        "201":
          description: Stored
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PopulationDetails"
        "200":
          description: It was stored before
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PopulationDetails"
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
    get:
      summary: "The stored populations, newest first"
      operationId: listPopulations
      tags:
      - Risk
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/PopulationDetails"
        default:
          $ref: "#/components/responses/Problem"
  /populations/{hash}:
    get:
      summary: A population
      operationId: getPopulation
      tags:
      - Risk
      parameters:
      - name: hash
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
                $ref: "#/components/schemas/PopulationDetails"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      summary: "Delete a population for good, unless a catalogue's risks rest on it"
      operationId: deletePopulation
      tags:
      - Risk
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /populations/{hash}/candidates:
    post:
      summary: "Store and publish the catalogue of a plan's candidates, with their\
        \ risks"
      description: POST /plans does this for a plan that names a population
      operationId: chooseCandidates
      tags:
      - Risk
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Choice"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CatalogueDetails"
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /populations/{hash}/population.csv:
    get:
      summary: "Its objects, for --population"
      description: The hash may also be a basis' population
      operationId: getPopulationFile
      tags:
      - Risk
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            text/csv; charset=UTF-8:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
  /populations/{hash}/risk:
    get:
      summary: "Objects in order of collision risk, and the risk by altitude and inclination"
      description: "The hash may also be that of a catalogue, whose objects are then\
        \ the population"
      operationId: rankByRisk
      tags:
      - Risk
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      - description: Rank this stored catalogue's objects instead
        name: catalogue
        in: query
        schema:
          type: string
      - name: horizonYears
        in: query
        schema:
          type: string
          default: "100"
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      - name: solarActivity
        in: query
        schema:
          type: string
          default: mean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RiskReport"
        default:
          $ref: "#/components/responses/Problem"
info:
  title: Kessler ephemeris service
  version: 0.1.0
