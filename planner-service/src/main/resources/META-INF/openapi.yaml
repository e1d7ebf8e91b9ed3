# What no annotation says. This is merged into the document that the code gives.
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
      examples:
        - {size: 12, seed: 1}
    Renaming:
      examples:
        - {name: Stages near 71 degrees}
    Choice:
      examples:
        - {rules: chemical, keep: [22566]}
    GivenRules:
      examples:
        - rules: {base: electric, max_launches: 2, dv_margin: 15%}
    NewPlan:
      examples:
        - name: What 300 MEUR buys
          population: 5d41c7e09a3b48f6b1e2d7c4a9f03b68
          rules: {base: chemical, budget_meur: 300}
          timeLimitSeconds: 120
        - catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
          stepLimit: 2
          seed: 7
    NewSweep:
      examples:
        - plan: {catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357, stepLimit: 2}
          key: isp_s
          values: ["300", "340", "380"]
    NewLeg:
      examples:
        - catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
          fromId: 1
          toId: 2
          departureMjd2000: 23500
          arrivalMjd2000: 23520
          slackDays: 0.05
    NewLegMap:
      examples:
        - {catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357, fromId: 1, toId: 2, departures: 3, durations: 5}
    ValidationRequest:
      examples:
        - catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
          rules: kessler
          missions: [{file: mission-01.txt, text: the text of that file}]
    ContestRequest:
      examples:
        - {name: Spring contest, catalogue: 9b1f3c5a7e2d4086a4c8e0f2b6d19357, closesAt: "2040-06-01T00:00:00Z"}
    TeamRequest:
      examples:
        - {name: Blue team}
    CatalogueDetails:
      examples:
        - hash: 9b1f3c5a7e2d4086a4c8e0f2b6d19357
          name: stages.tle
          size: 6
          createdAt: "2028-01-05T09:30:00Z"
          format: tle
          setAside: []
          notes: []
    PopulationDetails:
      examples:
        - hash: 5d41c7e09a3b48f6b1e2d7c4a9f03b68
          name: sky
          size: 24000
          objectsWithElements: 5000
          createdAt: "2028-01-05T09:30:00Z"
          wholeSky: true
          sources: []
          notes: []
    Standing:
      examples:
        - {costMeur: 274.5, launches: 1, removed: 4}
    FrontPoint:
      examples:
        - launches: 2
          spentMeur: 190.4
          removed: 9
          removedKg: 73800
          removedFragmentYears: 41000
          missions: [mission-01.json, mission-03.json]
    PlanStatus:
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
          createdAt: "2028-01-05T09:31:00Z"
          startedAt: "2028-01-05T09:31:01Z"
          elapsedSeconds: 42.5
          attempts: 1
          phase: searching
          estimated: {costMeur: 271.9, launches: 1, removed: 4}
          validated: {costMeur: 274.5, launches: 1, removed: 4}
          figures: {steps: 18}
