---
openapi: 3.1.0
info:
  title: Kessler
  version: 0.1.0
  description: |
    Plans campaigns that remove debris from low orbit. Store a catalogue or a population, post a plan that names its
    hash, follow the plan's status, and download its files.

    A member's name ends with its unit. `…Mjd2000` counts days from the start of 2000. A refusal is
    `application/problem+json`, with the cause and the cure in `detail`. After a 429 or a 503, wait as `Retry-After`
    says. An operation keeps its id from one release to the next.

    The examples' figures are illustrations. Put the hashes of your own objects in their place.
components:
  schemas:
    Generation:
      type: object
      examples:
      - size: 12
        seed: 1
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
    Renaming:
      type: object
      required:
      - name
      examples:
      - name: Stages near 71 degrees
      properties:
        name:
          type: string
    Choice:
      type: object
      examples:
      - rules: chemical
        keep:
        - 22566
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
    GivenRules:
      type: object
      required:
      - rules
      examples:
      - rules:
          base: electric
          max_launches: 2
          dv_margin: 15%
      properties:
        rules:
          type:
          - string
          - object
          description: "A preset's name, the text of a rules file, or that file's\
            \ keys as an object. Without it: chemical for real objects, and kessler\
            \ for invented ones"
    NewPlan:
      type: object
      examples:
      - name: What 300 MEUR buys
        population: 5d41c7e09a3b48f6b1e2d7c4a9f03b68
        rules:
          base: chemical
          budget_meur: 300
        timeLimitSeconds: 120
      - catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
        stepLimit: 2
        seed: 7
      properties:
        catalogue:
          type: string
          description: The hash that POST /catalogues gave
        population:
          type: string
          description: "The hash that POST /populations gave. The plan then chooses\
            \ among its objects, or the catalogue's, by risk, and its rules default\
            \ to chemical"
        rules:
          type:
          - string
          - object
          description: "A preset's name, the text of a rules file, or that file's\
            \ keys as an object. Without it: chemical for real objects, and kessler\
            \ for invented ones"
        name:
          type: string
        strategy:
          type: string
          description: One of GET /strategies
          default: anneal
        parameters:
          type: object
          additionalProperties:
            type: number
            format: double
        seed:
          type: integer
          format: int64
          default: 1
        timeLimitSeconds:
          type: number
          format: double
          description: Flight and validation included. 120 where neither limit is
            given
        stepLimit:
          type: integer
          format: int64
          description: "In place of a time limit: the seed then decides the campaign"
        startFrom:
          type: array
          items:
            $ref: "#/components/schemas/MissionText"
          description: "An earlier campaign, whose search is to go on"
    NewSweep:
      type: object
      required:
      - plan
      - key
      - values
      examples:
      - plan:
          catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
          stepLimit: 2
        key: isp_s
        values:
        - "300"
        - "340"
        - "380"
      properties:
        plan:
          $ref: "#/components/schemas/NewPlan"
          type: object
          description: What all the plans share. Its limit is for each
        key:
          type: string
          description: A key of the rules that holds one value
        values:
          type: array
          items:
            type: string
          description: "Each as a rules file spells it: 4, 15%, 2028-06-01 or tow"
    NewLeg:
      type: object
      required:
      - catalogue
      - fromId
      - toId
      - departureMjd2000
      - arrivalMjd2000
      examples:
      - catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
        fromId: 1
        toId: 2
        departureMjd2000: 23500
        arrivalMjd2000: 23520
        slackDays: 0.05
      properties:
        catalogue:
          type: string
        rules:
          type:
          - string
          - object
          description: "A preset's name, the text of a rules file, or that file's\
            \ keys as an object. Without it: chemical for real objects, and kessler\
            \ for invented ones"
        plan:
          type: string
          description: "In place of rules: the id of a plan, whose rules are used"
        fromId:
          type: integer
          format: int32
        toId:
          type: integer
          format: int32
        departureMjd2000:
          type: number
          format: double
        arrivalMjd2000:
          type: number
          format: double
        slackDays:
          type: number
          format: double
          description: "How far each epoch may move, either way"
          default: 0
    NewLegMap:
      type: object
      required:
      - catalogue
      - fromId
      - toId
      examples:
      - catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
        fromId: 1
        toId: 2
        departures: 3
        durations: 5
      properties:
        catalogue:
          type: string
        rules:
          type:
          - string
          - object
          description: "A preset's name, the text of a rules file, or that file's\
            \ keys as an object. Without it: chemical for real objects, and kessler\
            \ for invented ones"
        plan:
          type: string
          description: "In place of rules: the id of a plan, whose rules are used"
        fromId:
          type: integer
          format: int32
        toId:
          type: integer
          format: int32
        startMjd2000:
          type: number
          format: double
        endMjd2000:
          type: number
          format: double
        departures:
          type: integer
          format: int32
          default: 120
        durations:
          type: integer
          format: int32
          default: 50
    ValidationRequest:
      type: object
      required:
      - catalogue
      - missions
      examples:
      - catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
        rules: kessler
        missions:
        - file: mission-01.txt
          text: the text of that file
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
    ContestRequest:
      type: object
      required:
      - name
      - catalogue
      - closesAt
      examples:
      - name: Spring contest
        catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
        closesAt: 2040-06-01T00:00:00Z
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
    TeamRequest:
      type: object
      examples:
      - name: Blue team
      properties:
        name:
          type: string
    CatalogueDetails:
      type: object
      examples:
      - hash: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
        name: stages.tle
        size: 6
        createdAt: 2028-01-05T09:30:00Z
        format: tle
        setAside: []
        notes: []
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
    PopulationDetails:
      type: object
      examples:
      - hash: 5d41c7e09a3b48f6b1e2d7c4a9f03b68
        name: sky
        size: 24000
        objectsWithElements: 5000
        createdAt: 2028-01-05T09:30:00Z
        wholeSky: true
        sources: []
        notes: []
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
    Standing:
      type: object
      examples:
      - costMeur: 274.5
        launches: 1
        removed: 4
      properties:
        costMeur:
          type: number
          format: double
        launches:
          type: integer
          format: int32
        removed:
          type: integer
          format: int32
    FrontPoint:
      type: object
      examples:
      - launches: 2
        spentMeur: 190.4
        removed: 9
        removedKg: 73800
        removedFragmentYears: 41000
        missions:
        - mission-01.json
        - mission-03.json
      properties:
        launches:
          type: integer
          format: int32
        spentMeur:
          type: number
          format: double
        removed:
          type: integer
          format: int32
        removedKg:
          type: number
          format: double
        removedFragmentYears:
          type: number
          format: double
        missions:
          type: array
          items:
            type: string
    PlanStatus:
      type: object
      examples:
      - id: 3f9c2a71d4e8
        name: What 300 MEUR buys
        state: running
        catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
        catalogueSize: 6
        strategy: anneal
        parameters: {}
        seed: 1
        timeLimitSeconds: 120
        createdAt: 2028-01-05T09:31:00Z
        startedAt: 2028-01-05T09:31:01Z
        elapsedSeconds: 42.5
        attempts: 1
        phase: searching
        estimated:
          costMeur: 271.9
          launches: 1
          removed: 4
        validated:
          costMeur: 274.5
          launches: 1
          removed: 4
        figures:
          steps: 18
      properties:
        id:
          type: string
        name:
          type: string
        state:
          type: string
          enum:
          - queued
          - running
          - stopping
          - finished
          - stopped
          - failed
        catalogue:
          type: string
        catalogueSize:
          type: integer
          format: int32
        strategy:
          type: string
        parameters:
          type: object
          additionalProperties:
            type: number
            format: double
        seed:
          type: integer
          format: int64
        timeLimitSeconds:
          type:
          - number
          - "null"
          format: double
        stepLimit:
          type:
          - integer
          - "null"
          format: int64
        createdAt:
          $ref: "#/components/schemas/Instant"
        startedAt:
          type:
          - string
          - "null"
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        endedAt:
          type:
          - string
          - "null"
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        elapsedSeconds:
          type: number
          format: double
          description: "Running time, over all attempts"
        attempts:
          type: integer
          format: int32
          description: How often a planner has taken it up; more than 1 after a restart
        phase:
          type: string
        estimated:
          type:
          - object
          - "null"
          description: "The search's best campaign, which has not been flown"
          anyOf:
          - $ref: "#/components/schemas/Standing"
          - type: "null"
        validated:
          type:
          - object
          - "null"
          description: The best campaign that the validator has passed
          anyOf:
          - $ref: "#/components/schemas/Standing"
          - type: "null"
        figures:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "What the plan has done so far, such as its steps, missionsFlown\
            \ and missionsValidated"
        error:
          type:
          - string
          - "null"
        warning:
          type:
          - string
          - "null"
          description: "What holds a running plan up, such as a validator that does\
            \ not answer; or why a finished plan has no campaign"
    Altitudes:
      type: object
      properties:
        epochMjd2000:
          type: array
          items:
            type: number
            format: double
        perigeeKm:
          type: array
          items:
            type: number
            format: double
        apogeeKm:
          type: array
          items:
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
    Budget:
      type: object
      properties:
        launch:
          type: number
          format: double
        transfers:
          type: number
          format: double
        tow:
          type: number
          format: double
        proximity:
          type: number
          format: double
        drag:
          type: number
          format: double
        disposal:
          type: number
          format: double
        margin:
          type: number
          format: double
    BurnView:
      type: object
      properties:
        epochMjd2000:
          type: number
          format: double
        utc:
          type: string
        deltaVMps:
          type: number
          format: double
        radialMps:
          type: number
          format: double
        alongTrackMps:
          type: number
          format: double
        crossTrackMps:
          type: number
          format: double
        massBeforeKg:
          type: number
          format: double
        massAfterKg:
          type: number
          format: double
    CampaignView:
      type: object
      properties:
        formatVersion:
          type: integer
          format: int32
        model:
          type: string
        outcome:
          type: string
        objective:
          type: string
        catalogue:
          type: string
        catalogueSize:
          type: integer
          format: int32
        costMeur:
          type: number
          format: double
        baseCostMeur:
          type: number
          format: double
        massCostMeur:
          type: number
          format: double
        leftCostMeur:
          type: number
          format: double
        spentMeur:
          type: number
          format: double
        launches:
          type: integer
          format: int32
        removed:
          type: integer
          format: int32
        removedKg:
          type: number
          format: double
        removedFragmentYears:
          type: number
          format: double
        totalFragmentYears:
          type: number
          format: double
        risk:
          $ref: "#/components/schemas/RiskView"
        front:
          type: array
          items:
            $ref: "#/components/schemas/FrontPoint"
        deltaVMps:
          type: number
          format: double
        windowStartMjd2000:
          type: number
          format: double
        windowEndMjd2000:
          type: number
          format: double
        dryMassKg:
          type: number
          format: double
        assumptions:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
        notes:
          type: array
          items:
            type: string
        left:
          type: array
          items:
            $ref: "#/components/schemas/LeftDebris"
        missions:
          type: array
          items:
            $ref: "#/components/schemas/MissionView"
    Case:
      type: object
      properties:
        change:
          type: string
        removedFragmentYears:
          type: number
          format: double
        shareOfBest:
          type: number
          format: double
        stillRiskiest:
          type: integer
          format: int32
    Costs:
      type: object
      properties:
        launch:
          type: number
          format: double
        servicer:
          type: number
          format: double
        kits:
          type: number
          format: double
        operations:
          type: number
          format: double
    DisposalView:
      type: object
      properties:
        kitKg:
          type: number
          format: double
        deltaVMps:
          type: number
          format: double
        perigeeKm:
          type: number
          format: double
        apogeeKm:
          type: number
          format: double
        controlled:
          type: boolean
        reentryMjd2000:
          type: number
          format: double
        lifetimeDays:
          type: number
          format: double
        casualtyRisk:
          type: number
          format: double
        casualtyRiskAssumed:
          type: boolean
        rule:
          type: string
    HistoryPoint:
      type: object
      properties:
        elapsedSeconds:
          type: number
          format: double
        kind:
          type: string
        costMeur:
          type: number
          format: double
        launches:
          type: integer
          format: int32
        removed:
          type: integer
          format: int32
    Instant:
      type: string
      format: date-time
      examples:
      - 2022-03-10T16:15:50Z
    LeftDebris:
      type: object
      properties:
        id:
          type: integer
          format: int32
        name:
          type: string
        valueMeur:
          type: number
          format: double
        massKg:
          type: number
          format: double
        massAssumed:
          type: boolean
        reason:
          type: string
    LegAnswer:
      type: object
      properties:
        flown:
          type: boolean
        reason:
          type:
          - string
          - "null"
        leg:
          anyOf:
          - $ref: "#/components/schemas/LegView"
          - type: "null"
        track:
          anyOf:
          - $ref: "#/components/schemas/Track"
          - type: "null"
        mission:
          type:
          - string
          - "null"
          description: The leg as a mission file of two debris
    LegMap:
      type: object
      properties:
        departuresMjd2000:
          type: array
          items:
            type: number
            format: double
        durationsDays:
          type: array
          items:
            type: number
            format: double
        estimatedDeltaVMps:
          type: array
          items:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
          description: "A row for each departure, a column for each duration; null\
            \ where there is no transfer"
        forbiddenBy:
          type: array
          items:
            type: array
            items:
              type:
              - string
              - "null"
          description: "On the same grid: the key of a rule that forbids the leg,\
            \ reentry, no_transfer, or null"
        includesTow:
          type: boolean
          description: "Whether the estimates include the first object's tow, weighted\
            \ by its mass"
    LegView:
      type: object
      properties:
        fromId:
          type: integer
          format: int32
        toId:
          type: integer
          format: int32
        departureMjd2000:
          type: number
          format: double
        arrivalMjd2000:
          type: number
          format: double
        deltaVMps:
          type: number
          format: double
        lowestAltitudeKm:
          type: number
          format: double
        burns:
          type: array
          items:
            $ref: "#/components/schemas/BurnView"
    Masses:
      type: object
      properties:
        dry:
          type: number
          format: double
        kits:
          type: number
          format: double
        propellant:
          type: number
          format: double
        reserve:
          type: number
          format: double
    MissionText:
      type: object
      properties:
        file:
          type: string
        text:
          type: string
    MissionView:
      type: object
      properties:
        file:
          type: string
        fixed:
          type: boolean
        servicer:
          type: integer
          format: int32
        startMjd2000:
          type: number
          format: double
        endMjd2000:
          type: number
          format: double
        startUtc:
          type: string
        endUtc:
          type: string
        launchMassKg:
          type: number
          format: double
        deltaVMps:
          type: number
          format: double
        costMeur:
          type: number
          format: double
        baseCostMeur:
          type: number
          format: double
        massCostMeur:
          type: number
          format: double
        costsMeur:
          $ref: "#/components/schemas/Costs"
        limitedBy:
          type: array
          items:
            type: string
        kits:
          type: integer
          format: int32
        removedKg:
          type: number
          format: double
        budgetMps:
          $ref: "#/components/schemas/Budget"
        massesKg:
          $ref: "#/components/schemas/Masses"
        visits:
          type: array
          items:
            $ref: "#/components/schemas/VisitView"
        legs:
          type: array
          items:
            $ref: "#/components/schemas/LegView"
        phases:
          type: array
          items:
            $ref: "#/components/schemas/PhaseView"
        altitudes:
          $ref: "#/components/schemas/Altitudes"
        disposal:
          $ref: "#/components/schemas/DisposalView"
    Parameter:
      type: object
      properties:
        name:
          type: string
        summary:
          type: string
        defaultValue:
          type: number
          format: double
        min:
          type: number
          format: double
        max:
          type: number
          format: double
        whole:
          type: boolean
    Percentile:
      type: object
      properties:
        deltaVMps:
          type: number
          format: double
        propellantKg:
          type: number
          format: double
        covered:
          type: boolean
        flown:
          type: boolean
    PhaseView:
      type: object
      properties:
        phase:
          type: string
        objectId:
          type: integer
          format: int32
        startMjd2000:
          type: number
          format: double
        endMjd2000:
          type: number
          format: double
        deltaVMps:
          type: number
          format: double
        makeUpMps:
          type: number
          format: double
        propellantKg:
          type: number
          format: double
        towedKg:
          type: number
          format: double
        thrustArcs:
          type: integer
          format: int32
        thrustDays:
          type: number
          format: double
        thrustSpans:
          type: array
          items:
            $ref: "#/components/schemas/Span"
        lowestAltitudeKm:
          type: number
          format: double
        endPerigeeKm:
          type: number
          format: double
        endApogeeKm:
          type: number
          format: double
        burns:
          type: array
          items:
            $ref: "#/components/schemas/BurnView"
    PlanUpload:
      type: object
      required:
      - catalogue
      properties:
        catalogue:
          type: string
          format: binary
          description: "The catalogue file, in any format"
        rules:
          type: string
          description: "A preset's name, or a rules file"
        plan:
          type: string
          description: "A NewPlan as JSON, less its catalogue and rules"
    Preset:
      type: object
      properties:
        name:
          type: string
        text:
          type: string
        values:
          type: object
          additionalProperties: {}
          description: "Each key of the model that has a value, and null for an optional\
            \ one that has none"
    RiskView:
      type: object
      properties:
        share:
          type: number
          format: double
        overlapFragmentYears:
          type: number
          format: double
        collisionsAvoided:
          type: number
          format: double
        meurPerCollisionAvoided:
          type: number
          format: double
        workingPassesPerYear:
          type: number
          format: double
        century:
          type: array
          items:
            $ref: "#/components/schemas/Year"
        left:
          type: array
          items:
            $ref: "#/components/schemas/Risky"
        sensitivity:
          type: array
          items:
            $ref: "#/components/schemas/Case"
        setAside:
          type: array
          items:
            type: string
        basis:
          $ref: "#/components/schemas/Basis"
    Risky:
      type: object
      properties:
        id:
          type: integer
          format: int32
        name:
          type: string
        rank:
          type: integer
          format: int32
        fragmentYears:
          type: number
          format: double
        massKg:
          type: number
          format: double
        reason:
          type:
          - string
          - "null"
    RuleInfo:
      type: object
      properties:
        name:
          type: string
        group:
          type: string
          description: "world, vehicle, calendar, flight, disposal, costs or targets"
        kind:
          type: string
          description: "number, whole, share, epoch, hours or choice for one value;\
            \ any other is a collection"
        meaning:
          type: string
        choices:
          type: array
          items:
            type: string
        models:
          type: array
          items:
            type: string
          description: The models that honour it
        optional:
          type: boolean
          description: Whether its value may be null
    RuleSheet:
      type: object
      properties:
        text:
          type: string
          description: "A rules file, with comments"
        values:
          type: object
          additionalProperties: {}
          description: "Each key of the model that has a value, and null for an optional\
            \ one that has none"
    Span:
      type: object
      properties:
        startMjd2000:
          type: number
          format: double
        endMjd2000:
          type: number
          format: double
    StrategyInfo:
      type: object
      properties:
        name:
          type: string
        summary:
          type: string
        parameters:
          type: array
          items:
            $ref: "#/components/schemas/Parameter"
    StressReport:
      type: object
      properties:
        seed:
          type: integer
          format: int64
        samples:
          type: integer
          format: int32
        assumptions:
          type: array
          items:
            type: string
        missions:
          type: array
          items:
            $ref: "#/components/schemas/StressedMission"
    StressedMission:
      type: object
      properties:
        file:
          type: string
        debrisIds:
          type: array
          items:
            type: integer
            format: int32
        plannedMps:
          type: number
          format: double
        budgetMps:
          type: number
          format: double
        propellantKg:
          type: number
          format: double
        comeDown:
          type:
          - integer
          - "null"
          format: int32
        starts:
          type: array
          items:
            $ref: "#/components/schemas/StressedStart"
    StressedStart:
      type: object
      properties:
        lateDays:
          type: integer
          format: int32
        p50:
          anyOf:
          - $ref: "#/components/schemas/Percentile"
          - type: "null"
        p95:
          anyOf:
          - $ref: "#/components/schemas/Percentile"
          - type: "null"
        covered:
          type: integer
          format: int32
        unflyable:
          type: integer
          format: int32
        reason:
          type:
          - string
          - "null"
    SweepPoint:
      type: object
      properties:
        value:
          type: string
        plan:
          $ref: "#/components/schemas/PlanStatus"
    SweepStatus:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        key:
          type: string
        points:
          type: array
          items:
            $ref: "#/components/schemas/SweepPoint"
    Track:
      type: object
      properties:
        epochMjd2000:
          type: array
          items:
            type: number
            format: double
        altitudeM:
          type: array
          items:
            type: number
            format: double
        pericentreAltitudeM:
          type: array
          items:
            type: number
            format: double
        apocentreAltitudeM:
          type: array
          items:
            type: number
            format: double
        nodeRad:
          type: array
          items:
            type: number
            format: double
        inclinationRad:
          type: array
          items:
            type: number
            format: double
    VisitView:
      type: object
      properties:
        id:
          type: integer
          format: int32
        name:
          type: string
        massKg:
          type: number
          format: double
        massAssumed:
          type: boolean
        fragmentYears:
          type: number
          format: double
        arrivalMjd2000:
          type: number
          format: double
        departureMjd2000:
          type: number
          format: double
        arrivalUtc:
          type: string
        departureUtc:
          type: string
        arrivalMassKg:
          type: number
          format: double
        departureMassKg:
          type: number
          format: double
        nodeRad:
          type: number
          format: double
        nodeRateRadPerDay:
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
        disposal:
          $ref: "#/components/schemas/DisposalView"
    WorkerInfo:
      type: object
      properties:
        id:
          type: string
        kind:
          type: string
        threads:
          type: integer
          format: int32
        tasks:
          type: integer
          format: int32
    Year:
      type: object
      properties:
        year:
          type: number
          format: double
        fragmentsWithout:
          type: number
          format: double
        fragmentsWith:
          type: number
          format: double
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
- name: Legs
- name: Options
- name: Plans
- name: Results
- name: Sweeps
- name: Catalogues
- name: Ephemeris
- name: Risk
- name: Contests
- name: Submissions
- name: Validations
paths:
  /legs:
    post:
      summary: Fly one leg on a transfer worker
      operationId: flyLeg
      tags:
      - Legs
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewLeg"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LegAnswer"
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /legs/map:
    post:
      summary: "The same map, for rules that are too long for an address"
      operationId: mapLeg
      tags:
      - Legs
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewLegMap"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LegMap"
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
    get:
      summary: Estimate a leg's delta-v over departure date and duration
      description: The departures span the rules' window unless startMjd2000 or endMjd2000
        is given
      operationId: mapLegByQuery
      tags:
      - Legs
      parameters:
      - name: catalogue
        in: query
        schema:
          type: string
      - name: departures
        in: query
        schema:
          type: integer
          format: int32
          default: 120
      - name: durations
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      - name: endMjd2000
        in: query
        schema:
          type: number
          format: double
      - name: fromId
        in: query
        schema:
          type: integer
          format: int32
      - name: plan
        in: query
        schema:
          type: string
      - name: rules
        in: query
        schema:
          type: string
      - name: startMjd2000
        in: query
        schema:
          type: number
          format: double
      - name: toId
        in: query
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LegMap"
        default:
          $ref: "#/components/responses/Problem"
  /plans:
    post:
      summary: Queue a plan
      operationId: createPlan
      tags:
      - Plans
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/PlanUpload"
          application/json:
            schema:
              $ref: "#/components/schemas/NewPlan"
        required: true
      responses:
        "202":
          description: The plan is stored
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanStatus"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
    get:
      summary: "List plans, newest first"
      operationId: listPlans
      tags:
      - Plans
      parameters:
      - name: before
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/PlanStatus"
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}:
    delete:
      summary: "Stop a plan, and keep its best campaign"
      description: With now=true it does not fly its latest plan first
      operationId: stopPlan
      tags:
      - Plans
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: now
        in: query
        schema:
          type: string
          default: "false"
      responses:
        "202":
          description: It is stopping
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanStatus"
        "200":
          description: It has ended
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanStatus"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
    get:
      summary: A plan's state and progress
      operationId: getPlan
      tags:
      - Plans
      parameters:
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
                $ref: "#/components/schemas/PlanStatus"
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/best:
    get:
      summary: The best validated campaign so far
      operationId: getCampaign
      tags:
      - Results
      parameters:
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
                $ref: "#/components/schemas/CampaignView"
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/data:
    delete:
      summary: "Delete a plan that has ended, for good"
      operationId: deletePlan
      tags:
      - Plans
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: The plan and its results are gone
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /plans/{id}/events:
    get:
      summary: "The plan's status, at once and at least every second, until it has\
        \ ended"
      operationId: followPlan
      tags:
      - Plans
      parameters:
      - name: id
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
                  $ref: "#/components/schemas/PlanStatus"
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/files:
    get:
      summary: The names of its downloads
      operationId: listCampaignFiles
      tags:
      - Results
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - description: "The ETag of an earlier answer of /best, less its quotes: that\
          \ campaign, not the latest"
        name: campaign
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
                  type: string
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/files/{name}:
    get:
      summary: One download
      operationId: getCampaignFile
      tags:
      - Results
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "The ETag of an earlier answer of /best, less its quotes: that\
          \ campaign, not the latest"
        name: campaign
        in: query
        schema:
          type: string
      - description: "What report.html calls the catalogue, beside its hash"
        name: catalogueName
        in: query
        schema:
          type: string
      responses:
        "200":
          description: "The file, in the media type of its format"
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/front/{launches}:
    get:
      summary: The campaign at one point of its front
      operationId: getFrontPoint
      tags:
      - Results
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: launches
        in: path
        required: true
        schema:
          type: integer
          format: int32
      - description: "The ETag of an earlier answer of /best, less its quotes: that\
          \ campaign, not the latest"
        name: campaign
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignView"
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/front/{launches}/{name}:
    get:
      summary: "One download of that campaign, such as campaign.zip or report.html"
      operationId: getFrontPointFile
      tags:
      - Results
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: launches
        in: path
        required: true
        schema:
          type: integer
          format: int32
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "The ETag of an earlier answer of /best, less its quotes: that\
          \ campaign, not the latest"
        name: campaign
        in: query
        schema:
          type: string
      responses:
        "200":
          description: "The file, in the media type of its format"
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/history:
    get:
      summary: The estimated and the validated cost over time
      operationId: getPlanHistory
      tags:
      - Plans
      parameters:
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
                type: array
                items:
                  $ref: "#/components/schemas/HistoryPoint"
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/missions:
    get:
      summary: "Its mission files, in one read"
      operationId: listMissions
      tags:
      - Results
      parameters:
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
                type: array
                items:
                  $ref: "#/components/schemas/MissionText"
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/missions/{mission}/legs/{leg}/track:
    get:
      summary: The spacecraft's orbit along one leg
      description: Missions and legs count from 1
      operationId: getLegTrack
      tags:
      - Results
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: leg
        in: path
        required: true
        schema:
          type: integer
          format: int32
      - name: mission
        in: path
        required: true
        schema:
          type: integer
          format: int32
      - description: "The ETag of an earlier answer of /best, less its quotes: that\
          \ campaign, not the latest"
        name: campaign
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Track"
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/rules:
    get:
      summary: "The plan's rules, as a rules file"
      operationId: getPlanRules
      tags:
      - Results
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            text/plain:
              schema:
                type: string
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/rules/values:
    get:
      summary: "The plan's rules, as a file with comments and as values"
      operationId: getPlanRuleValues
      tags:
      - Results
      parameters:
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
                $ref: "#/components/schemas/RuleSheet"
        default:
          $ref: "#/components/responses/Problem"
  /plans/{id}/stress:
    post:
      summary: "Test the campaign's delta-v against drag, solar activity, node errors\
        \ and late starts"
      description: "Answers when the test is done, and keeps the report. Hanging up\
        \ cancels it"
      operationId: runStressTest
      tags:
      - Results
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: samples
        in: query
        schema:
          type: integer
          format: int32
      - name: seed
        in: query
        schema:
          type: integer
          format: int64
          default: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StressReport"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
    get:
      summary: The report of its latest stress test
      operationId: getStressReport
      tags:
      - Results
      parameters:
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
                $ref: "#/components/schemas/StressReport"
        default:
          $ref: "#/components/responses/Problem"
  /rules:
    get:
      summary: The presets of rules
      operationId: listPresets
      tags:
      - Options
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Preset"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: "Check rules, and give them in full, as a file and as values. Nothing\
        \ is stored"
      operationId: checkRules
      tags:
      - Options
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GivenRules"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RuleSheet"
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /rules/keys:
    get:
      summary: Every key of the rules
      operationId: listRuleKeys
      tags:
      - Options
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/RuleInfo"
        default:
          $ref: "#/components/responses/Problem"
  /rules/space-weather:
    post:
      summary: Read a table of space weather as a value for space_weather. The body
        is the file. Nothing is stored
      operationId: readSpaceWeather
      tags:
      - Options
      parameters:
      - name: name
        in: query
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
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                additionalProperties:
                  type: array
                  items: {}
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /rules/usual:
    get:
      summary: The preset that a catalogue gets when no rules are named
      operationId: getUsualRules
      tags:
      - Options
      parameters:
      - name: catalogue
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Preset"
        default:
          $ref: "#/components/responses/Problem"
  /strategies:
    get:
      summary: The strategies and their parameters
      operationId: listStrategies
      tags:
      - Options
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/StrategyInfo"
        default:
          $ref: "#/components/responses/Problem"
  /sweeps:
    get:
      summary: The 100 newest sweeps
      operationId: listSweeps
      tags:
      - Sweeps
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/SweepStatus"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Queue a plan for each value of one rule
      description: "If one is refused, none is stored"
      operationId: createSweep
      tags:
      - Sweeps
      parameters:
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewSweep"
        required: true
      responses:
        "202":
          description: The plans are stored
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SweepStatus"
        "400":
          description: Bad Request
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /sweeps/{id}:
    get:
      summary: "A sweep's values, each with its plan's status"
      operationId: getSweep
      tags:
      - Sweeps
      parameters:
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
                $ref: "#/components/schemas/SweepStatus"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      summary: "Stop a sweep's plans, and keep their best campaigns"
      operationId: stopSweep
      tags:
      - Sweeps
      parameters:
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
                $ref: "#/components/schemas/SweepStatus"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /sweeps/{id}/files:
    get:
      summary: "The names of a sweep's downloads: its workbook, and each table as\
        \ CSV"
      operationId: listSweepFiles
      tags:
      - Sweeps
      parameters:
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
                type: array
                items:
                  type: string
        default:
          $ref: "#/components/responses/Problem"
  /sweeps/{id}/files/{name}:
    get:
      summary: "One download of a sweep, with each plan's best campaign so far"
      operationId: getSweepFile
      tags:
      - Sweeps
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: "The file, in the media type of its format"
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /token-checks:
    post:
      summary: "Try an API token, and change nothing"
      operationId: checkToken
      tags:
      - Options
      responses:
        "204":
          description: The server takes writes with this token
        default:
          $ref: "#/components/responses/Problem"
      security:
      - token: []
  /workers:
    get:
      summary: The search and transfer workers that this planner hears
      operationId: listWorkers
      tags:
      - Options
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/WorkerInfo"
        default:
          $ref: "#/components/responses/Problem"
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
