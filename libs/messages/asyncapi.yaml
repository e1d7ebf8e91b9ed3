---
asyncapi: 3.0.0
defaultContentType: application/json
info:
  title: Kessler messages
  version: "1"
  description: "Delivery is at least once. A reader ignores members that it does not\
    \ know. A number that is not finite is the string NaN, Infinity or -Infinity.\
    \ A message of over 1 MB travels as Fragment records, whose base64 members, decoded\
    \ and joined in the order of index, are its JSON under gzip."
channels:
  debris-states:
    address: debris-states
    description: "Catalogues: a record for each object, and a manifest. The key is\
      \ HASH/ID or HASH/manifest. A record with no value says that its catalogue is\
      \ deleted. AllPublished follows the stored catalogues on a new topic."
    bindings:
      kafka:
        partitions: 1
        topicConfiguration:
          cleanup.policy:
          - compact
    messages:
      DebrisState:
        $ref: "#/components/messages/DebrisState"
      CatalogueManifest:
        $ref: "#/components/messages/CatalogueManifest"
      AllPublished:
        $ref: "#/components/messages/AllPublished"
  search-tasks:
    address: search-tasks
    description: Slices of search. Each goes to a partition of a replica that has
      a free thread. The key is the task's id.
    bindings:
      kafka:
        partitions: 8
        topicConfiguration:
          cleanup.policy:
          - delete
    messages:
      SearchRequest:
        $ref: "#/components/messages/SearchRequest"
      Fragment:
        $ref: "#/components/messages/Fragment"
  search-results:
    address: search-results
    description: What a slice of search found. The key is the task's id.
    bindings:
      kafka:
        partitions: 1
        topicConfiguration:
          cleanup.policy:
          - delete
    messages:
      SearchFindings:
        $ref: "#/components/messages/SearchFindings"
      TaskFailed:
        $ref: "#/components/messages/TaskFailed"
      Fragment:
        $ref: "#/components/messages/Fragment"
  leg-requests:
    address: leg-requests
    description: Legs and chains to fly. Each goes to a partition of a worker that
      has a free thread. The key is the task's id.
    bindings:
      kafka:
        partitions: 32
        topicConfiguration:
          cleanup.policy:
          - delete
    messages:
      LegRequest:
        $ref: "#/components/messages/LegRequest"
      ChainRequest:
        $ref: "#/components/messages/ChainRequest"
      Fragment:
        $ref: "#/components/messages/Fragment"
  leg-results:
    address: leg-results
    description: "Flown missions, or why there is none. The key is the task's id."
    bindings:
      kafka:
        partitions: 1
        topicConfiguration:
          cleanup.policy:
          - delete
    messages:
      Flown:
        $ref: "#/components/messages/Flown"
      Unflyable:
        $ref: "#/components/messages/Unflyable"
      TaskFailed:
        $ref: "#/components/messages/TaskFailed"
      Fragment:
        $ref: "#/components/messages/Fragment"
  campaigns:
    address: campaigns
    description: "Campaigns to score, each in one or more parts. The key is the campaign's\
      \ id."
    bindings:
      kafka:
        partitions: 4
        topicConfiguration:
          cleanup.policy:
          - delete
    messages:
      CampaignPart:
        $ref: "#/components/messages/CampaignPart"
      Fragment:
        $ref: "#/components/messages/Fragment"
  scores:
    address: scores
    description: Verdicts on campaigns. The key is the campaign's id.
    bindings:
      kafka:
        partitions: 1
        topicConfiguration:
          cleanup.policy:
          - delete
    messages:
      CampaignScore:
        $ref: "#/components/messages/CampaignScore"
  cancellations:
    address: cancellations
    description: Tasks that nobody waits for any more. The key is the job's id.
    bindings:
      kafka:
        partitions: 1
        topicConfiguration:
          cleanup.policy:
          - delete
    messages:
      Cancellation:
        $ref: "#/components/messages/Cancellation"
  workers:
    address: workers
    description: "Each worker's heartbeat, once a second, and a validator's while\
      \ it scores. The key is the worker's id."
    bindings:
      kafka:
        partitions: 1
        topicConfiguration:
          cleanup.policy:
          - delete
    messages:
      WorkerStatus:
        $ref: "#/components/messages/WorkerStatus"
  dead-letters:
    address: dead-letters
    description: "Records that could not be used, with the reason. The key is TOPIC/PARTITION/OFFSET."
    bindings:
      kafka:
        partitions: 1
        topicConfiguration:
          cleanup.policy:
          - delete
    messages:
      DeadLetter:
        $ref: "#/components/messages/DeadLetter"
operations:
  send-debris-states:
    action: send
    summary: Sent by ephemeris
    channel:
      $ref: "#/channels/debris-states"
  receive-debris-states:
    action: receive
    summary: Read by every service
    channel:
      $ref: "#/channels/debris-states"
  send-search-tasks:
    action: send
    summary: Sent by planner
    channel:
      $ref: "#/channels/search-tasks"
  receive-search-tasks:
    action: receive
    summary: Read by planner
    channel:
      $ref: "#/channels/search-tasks"
  send-search-results:
    action: send
    summary: Sent by planner
    channel:
      $ref: "#/channels/search-results"
  receive-search-results:
    action: receive
    summary: Read by planner
    channel:
      $ref: "#/channels/search-results"
  send-leg-requests:
    action: send
    summary: Sent by planner
    channel:
      $ref: "#/channels/leg-requests"
  receive-leg-requests:
    action: receive
    summary: Read by transfer
    channel:
      $ref: "#/channels/leg-requests"
  send-leg-results:
    action: send
    summary: Sent by transfer
    channel:
      $ref: "#/channels/leg-results"
  receive-leg-results:
    action: receive
    summary: Read by planner
    channel:
      $ref: "#/channels/leg-results"
  send-campaigns:
    action: send
    summary: Sent by planner
    channel:
      $ref: "#/channels/campaigns"
  receive-campaigns:
    action: receive
    summary: Read by validator
    channel:
      $ref: "#/channels/campaigns"
  send-scores:
    action: send
    summary: Sent by validator
    channel:
      $ref: "#/channels/scores"
  receive-scores:
    action: receive
    summary: Read by planner
    channel:
      $ref: "#/channels/scores"
  send-cancellations:
    action: send
    summary: Sent by planner
    channel:
      $ref: "#/channels/cancellations"
  receive-cancellations:
    action: receive
    summary: Read by planner and transfer
    channel:
      $ref: "#/channels/cancellations"
  send-workers:
    action: send
    summary: Sent by planner and transfer
    channel:
      $ref: "#/channels/workers"
  receive-workers:
    action: receive
    summary: Read by planner
    channel:
      $ref: "#/channels/workers"
  send-dead-letters:
    action: send
    summary: Sent by every service
    channel:
      $ref: "#/channels/dead-letters"
  receive-dead-letters:
    action: receive
    summary: Read by operators
    channel:
      $ref: "#/channels/dead-letters"
components:
  messages:
    AllPublished:
      payload:
        $ref: "#/components/schemas/AllPublished"
    CampaignPart:
      payload:
        $ref: "#/components/schemas/CampaignPart"
    CampaignScore:
      payload:
        $ref: "#/components/schemas/CampaignScore"
    Cancellation:
      payload:
        $ref: "#/components/schemas/Cancellation"
    CatalogueManifest:
      payload:
        $ref: "#/components/schemas/CatalogueManifest"
    ChainRequest:
      payload:
        $ref: "#/components/schemas/ChainRequest"
    DeadLetter:
      payload:
        $ref: "#/components/schemas/DeadLetter"
    DebrisState:
      payload:
        $ref: "#/components/schemas/DebrisState"
    Flown:
      payload:
        $ref: "#/components/schemas/Flown"
    Fragment:
      payload:
        $ref: "#/components/schemas/Fragment"
    LegRequest:
      payload:
        $ref: "#/components/schemas/LegRequest"
    SearchFindings:
      payload:
        $ref: "#/components/schemas/SearchFindings"
    SearchRequest:
      payload:
        $ref: "#/components/schemas/SearchRequest"
    TaskFailed:
      payload:
        $ref: "#/components/schemas/TaskFailed"
    Unflyable:
      payload:
        $ref: "#/components/schemas/Unflyable"
    WorkerStatus:
      payload:
        $ref: "#/components/schemas/WorkerStatus"
  schemas:
    AllPublished:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: AllPublished
      required:
      - schemaVersion
      - type
    CampaignPart:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: CampaignPart
        campaignId:
          type: string
        jobId:
          type: string
        problem:
          $ref: "#/components/schemas/ProblemRef"
        part:
          type: integer
          format: int32
        parts:
          type: integer
          format: int32
        missions:
          type: array
          items:
            $ref: "#/components/schemas/MissionText"
      required:
      - schemaVersion
      - type
      - campaignId
      - jobId
      - problem
      - part
      - parts
      - missions
    CampaignScore:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: CampaignScore
        campaignId:
          type: string
        jobId:
          type: string
        valid:
          type: boolean
        costMeur:
          type: number
          format: double
        failures:
          type: array
          items:
            type: string
      required:
      - schemaVersion
      - type
      - campaignId
      - jobId
      - valid
      - costMeur
      - failures
    Cancellation:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: Cancellation
        jobId:
          type: string
        taskIds:
          type: array
          items:
            type: string
      required:
      - schemaVersion
      - type
      - jobId
      - taskIds
    CatalogueManifest:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: CatalogueManifest
        catalogue:
          type: string
        objects:
          type: integer
          format: int32
        notes:
          type: array
          items:
            type: string
        risk:
          type: string
      required:
      - schemaVersion
      - type
      - catalogue
      - objects
    ChainRequest:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: ChainRequest
        taskId:
          type: string
        jobId:
          type: string
        problem:
          $ref: "#/components/schemas/ProblemRef"
        itinerary:
          $ref: "#/components/schemas/Itinerary"
        earliestMjd2000:
          type: number
          format: double
        latestMjd2000:
          type: number
          format: double
        effort:
          type: integer
          format: int32
      required:
      - schemaVersion
      - type
      - taskId
      - jobId
      - problem
      - itinerary
      - earliestMjd2000
      - latestMjd2000
      - effort
    Correction:
      type: object
      properties:
        fromId:
          type: integer
          format: int32
        toId:
          type: integer
          format: int32
        arrivalMjd2000:
          type: number
          format: double
        extraMps:
          type: number
          format: double
      required:
      - fromId
      - toId
      - arrivalMjd2000
      - extraMps
    DeadLetter:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: DeadLetter
        service:
          type: string
        topic:
          type: string
        partition:
          type: integer
          format: int32
        offset:
          type: integer
          format: int64
        reason:
          type: string
        payload:
          type: string
      required:
      - schemaVersion
      - type
      - service
      - topic
      - partition
      - offset
      - reason
      - payload
    DebrisState:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: DebrisState
        catalogue:
          type: string
        id:
          type: integer
          format: int32
        name:
          type: string
        elements:
          $ref: "#/components/schemas/Elements"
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
        nodeRateRadPerS:
          type: number
          format: double
        pericentreRateRadPerS:
          type: number
          format: double
        meanMotionRadPerS:
          type: number
          format: double
        properties:
          type: object
          additionalProperties:
            type: number
            format: double
        traits:
          type: object
          additionalProperties:
            type: string
        risk:
          type: string
      required:
      - schemaVersion
      - type
      - catalogue
      - id
      - name
      - elements
      - positionM
      - velocityMps
      - nodeRateRadPerS
      - pericentreRateRadPerS
      - meanMotionRadPerS
    Elements:
      type: object
      properties:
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
      required:
      - epochMjd2000
      - semiMajorAxisM
      - eccentricity
      - inclinationRad
      - nodeRad
      - pericentreArgumentRad
      - meanAnomalyRad
    Flown:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: Flown
        taskId:
          type: string
        jobId:
          type: string
        mission:
          type: string
      required:
      - schemaVersion
      - type
      - taskId
      - jobId
      - mission
    Fragment:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: Fragment
        messageId:
          type: string
        index:
          type: integer
          format: int32
        count:
          type: integer
          format: int32
        base64:
          type: string
      required:
      - schemaVersion
      - type
      - messageId
      - index
      - count
      - base64
    Itinerary:
      type: object
      properties:
        servicer:
          type: integer
          format: int32
        visits:
          type: array
          items:
            $ref: "#/components/schemas/Visit"
      required:
      - visits
    LegRequest:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: LegRequest
        taskId:
          type: string
        jobId:
          type: string
        problem:
          $ref: "#/components/schemas/ProblemRef"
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
      required:
      - schemaVersion
      - type
      - taskId
      - jobId
      - problem
      - fromId
      - toId
      - departureMjd2000
      - arrivalMjd2000
      - slackDays
    MissionText:
      type: object
      properties:
        file:
          type: string
        text:
          type: string
      required:
      - file
      - text
    ProblemRef:
      type: object
      properties:
        catalogue:
          type: string
        rules:
          type: string
      required:
      - catalogue
      - rules
    Proposal:
      type: object
      properties:
        itinerary:
          $ref: "#/components/schemas/Itinerary"
        estimatedDeltaVMps:
          type: number
          format: double
        estimatedCostMeur:
          type: number
          format: double
      required:
      - itinerary
      - estimatedDeltaVMps
      - estimatedCostMeur
    SearchFindings:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: SearchFindings
        taskId:
          type: string
        jobId:
          type: string
        groups:
          type: array
          items:
            type: array
            items:
              $ref: "#/components/schemas/Proposal"
        figures:
          type: object
          additionalProperties:
            type: number
            format: double
        result:
          type: string
      required:
      - schemaVersion
      - type
      - taskId
      - jobId
      - groups
      - figures
    SearchRequest:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: SearchRequest
        taskId:
          type: string
        jobId:
          type: string
        problem:
          $ref: "#/components/schemas/ProblemRef"
        kind:
          type: string
        seed:
          type: integer
          format: int64
        parameters:
          type: object
          additionalProperties:
            type: number
            format: double
        itineraries:
          type: array
          items:
            $ref: "#/components/schemas/Itinerary"
        debrisIds:
          type: array
          items:
            type: integer
            format: int32
        corrections:
          type: array
          items:
            $ref: "#/components/schemas/Correction"
        task:
          type: string
      required:
      - schemaVersion
      - type
      - taskId
      - jobId
      - problem
      - kind
      - seed
      - parameters
      - itineraries
      - debrisIds
      - corrections
    TaskFailed:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: TaskFailed
        taskId:
          type: string
        jobId:
          type: string
        badInput:
          type: boolean
        reason:
          type: string
      required:
      - schemaVersion
      - type
      - taskId
      - jobId
      - badInput
      - reason
    Unflyable:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: Unflyable
        taskId:
          type: string
        jobId:
          type: string
        legIndex:
          type: integer
          format: int32
        part:
          type: string
        visit:
          type: integer
          format: int32
        reason:
          type: string
      required:
      - schemaVersion
      - type
      - taskId
      - jobId
      - legIndex
      - reason
    Visit:
      type: object
      properties:
        debrisId:
          type: integer
          format: int32
        arrivalMjd2000:
          type: number
          format: double
        departureMjd2000:
          type: number
          format: double
      required:
      - debrisId
      - arrivalMjd2000
      - departureMjd2000
    WorkerStatus:
      type: object
      properties:
        schemaVersion:
          const: 1
        type:
          const: WorkerStatus
        workerId:
          type: string
        topic:
          type: string
        partitions:
          type: array
          items:
            type: integer
            format: int32
        threads:
          type: integer
          format: int32
        taskIds:
          type: array
          items:
            type: string
      required:
      - schemaVersion
      - type
      - workerId
      - topic
      - partitions
      - threads
      - taskIds
