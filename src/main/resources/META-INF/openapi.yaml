# What the routes' own annotations do not say: the login, and the documents that have readers and writers of their own.
openapi: 3.1.0
info:
  title: Shoplab
  version: "1"
  description: >-
    Errors are RFC 9457 problem documents. What belongs to a team that the caller is not in is 404. A summary names the
    role that its route needs, where that is more than viewer.
security:
  - token: []
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: Create a token on your account's page.
  requestBodies:
    ShopDocument:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/ShopDocument"}
    Import:
      required: true
      content:
        multipart/form-data:
          schema:
            type: object
            required: [file]
            properties:
              file: {type: array, items: {type: string, format: binary}}
              name: {type: string, description: In place of the name that the shop would have.}
              version: {type: integer, description: "For a new version, the one that it started from. Leave it out to overwrite."}
              instance: {type: string, description: "One shop of a file that holds several: its name, or its number from 1."}
              timeUnit: {type: string, examples: [minutes]}
              dateOrder: {type: string, enum: [dmy, mdy, ymd]}
              serials: {type: string, enum: ["yes", "no"]}
              start: {type: string, examples: ["2027-01-04 06:00"]}
              hours: {type: string, examples: ["Mon-Fri 06:00-22:00"]}
              holidays: {type: string, examples: ["2027-01-01, 2027-12-24..2027-12-31"]}
              encoding: {type: string, examples: [windows-1250]}
              separator: {type: string, enum: [comma, semicolon, tab, bar]}
              decimal: {type: string, enum: [point, comma]}
              sheet: {type: array, items: {type: string}, description: "NAME to use it, or NAME=ignore."}
              header: {type: array, items: {type: string}, description: "ROW, or SHEET!ROW."}
              column: {type: array, items: {type: string}, description: "COLUMN=MEANING, or SHEET!COLUMN=MEANING."}
              group: {type: array, items: {type: string}, description: "For a new version, NAME=GROUP or NAME=new: what a machine's name in the file stands for."}
    RandomShop:
      required: true
      content:
        application/json:
          schema:
            type: object
            properties:
              name: {type: string}
              seed: {type: integer, format: int64, default: 1}
              jobs: {type: integer, default: 20}
              groups: {type: integer, default: 6}
              machines: {type: integer, default: 1}
              operations: {type: integer, default: 6}
              time: {type: integer, default: 30}
              interval: {type: number, default: 20}
              dueFactor: {type: number, default: 2}
              cv: {type: number, default: 0.3}
    ScenarioDocument:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/ScenarioDocument"}
  responses:
    Problem:
      description: Why the request was refused
      content:
        application/problem+json:
          schema:
            type: object
            properties:
              type: {type: string}
              title: {type: string}
              status: {type: integer}
              detail: {type: string}
  schemas:
    ShopDocument:
      type: object
      required: [format, groups, jobs]
      properties:
        format: {type: integer, enum: [1]}
        version: {type: integer, description: "In a PUT, the version that the edit started from. Leave it out to overwrite."}
        name: {type: string}
        timeUnit: {type: string}
        start: {type: string, examples: ["2027-01-04 06:00"]}
        calendar:
          type: object
          properties:
            hours: {type: string, examples: ["Mon-Fri 06:00-22:00"]}
            holidays: {type: array, items: {type: string}}
        crews:
          type: array
          items:
            type: object
            required: [name]
            properties:
              name: {type: string}
              shifts:
                type: array
                description: By default, one person in the shop's hours.
                items:
                  type: object
                  properties:
                    hours: {$ref: "#/components/schemas/WorkingHours"}
                    size: {type: integer, default: 1}
                    absences: {type: array, items: {$ref: "#/components/schemas/PeopleSpan"}}
              overtime: {type: array, items: {$ref: "#/components/schemas/PeopleSpan"}}
        groups:
          type: array
          items:
            type: object
            required: [name]
            properties:
              name: {type: string}
              machines: {type: integer, default: 1}
              mtbf: {type: number}
              repairTime: {type: number}
              machineNames: {type: array, items: {type: string}, description: A label for each machine.}
              hours: {$ref: "#/components/schemas/WorkingHours"}
              overtime:
                type: array
                items:
                  type: object
                  required: [from, to]
                  properties:
                    from: {$ref: "#/components/schemas/SpanDate"}
                    to: {$ref: "#/components/schemas/SpanDate"}
              downtime:
                type: array
                items:
                  type: object
                  required: [from, to]
                  properties:
                    from: {$ref: "#/components/schemas/SpanDate"}
                    to: {$ref: "#/components/schemas/SpanDate"}
                    machine: {type: integer, description: "From 1. By default, the whole group."}
              changeovers:
                type: array
                description: The set-up between two families. An absent end means any family.
                items:
                  type: object
                  required: [time]
                  properties:
                    from: {type: string}
                    to: {type: string}
                    time: {type: number}
              sameFamily: {type: number, default: 0, description: The share of an operation's own setup that remains within one family.}
              families: {type: array, items: {type: [string, "null"]}, description: What each machine is set up for at time 0.}
              crew: {type: string, description: The crew that works its machines.}
              attend: {type: string, enum: [run, setup], description: "Whether a person stays throughout, which is the default, or only for the set-up. It needs a crew."}
              batch:
                type: object
                description: A machine runs several operations of one family at once, as a load.
                required: [capacity]
                properties:
                  capacity: {type: number}
                  minimum: {type: number, default: 0}
                  patience: {type: number, description: How long a load below the minimum waits. A minimum needs it.}
              outside: {type: boolean, default: false, description: "A supplier or a cooling rack, with as many machines as are needed."}
        jobs:
          type: array
          items:
            type: object
            required: [name, operations]
            properties:
              name: {type: string}
              release: {$ref: "#/components/schemas/When"}
              due: {$ref: "#/components/schemas/When"}
              weight: {type: number, default: 1}
              family: {type: string, description: The family of its operations.}
              size: {type: number, default: 1, description: The room that it takes in a load.}
              part: {type: string, description: A label.}
              quantity: {type: number, description: A label. Times are for the whole job.}
              customer: {type: string, description: A label.}
              operations:
                type: array
                items:
                  type: object
                  required: [group, time]
                  properties:
                    group: {type: string}
                    time: {type: number}
                    sd: {type: number}
                    name: {type: string, description: A label.}
                    family: {type: string, description: In place of the job's.}
                    setup: {type: number, default: 0, description: The set-up time where no changeover applies.}
                    alternatives:
                      type: array
                      description: Other groups that can do it. They inherit nothing.
                      items:
                        type: object
                        required: [group, time]
                        properties:
                          group: {type: string}
                          time: {type: number}
                          sd: {type: number}
                          setup: {type: number, default: 0}
                    wait: {type: number, default: 0, description: "The time that must pass after it, with no machine held."}
                    release: {$ref: "#/components/schemas/When"}
                    needs: {type: array, items: {type: string}, description: The jobs that must be complete before it starts.}
                    progress: {type: number, minimum: 0, maximum: 1, default: 0, description: The share that is done at time 0.}
                    running:
                      type: object
                      description: The machine that holds it at time 0, already set up.
                      properties:
                        group: {type: string, description: "By default, the operation's own."}
                        machine: {type: integer, default: 1}
    WorkingHours:
      type: string
      description: Days and their shifts, or "always". By default, the shop's.
      examples: ["Mon-Fri 06:00-22:00", always]
    SpanDate:
      type: string
      description: A date. At the end of a span, one with no time of day means the end of that day.
      examples: ["2027-03-08", "2027-03-08 14:00"]
    PeopleSpan:
      type: object
      description: So many people who are absent, or who work overtime.
      required: [from, to]
      properties:
        from: {$ref: "#/components/schemas/SpanDate"}
        to: {$ref: "#/components/schemas/SpanDate"}
        size: {type: integer, default: 1}
    When:
      description: A time from the shop's start, or a date such as 2027-01-15 or 2027-01-15 14:30
      oneOf:
        - {type: number}
        - {type: string}
    Shop:
      allOf:
        - $ref: "#/components/schemas/ShopEntry"
        - $ref: "#/components/schemas/ShopDocument"
    Numbers:
      description: One value, or a list to sweep
      oneOf:
        - {type: number}
        - {type: array, items: {type: number}}
    NumbersByGroup:
      type: object
      additionalProperties: {$ref: "#/components/schemas/Numbers"}
      examples: [{"Hobber": [1, 2]}]
    ScenarioDocument:
      type: object
      required: [format]
      properties:
        format: {type: integer, enum: [1]}
        shopId: {type: integer, description: Needed to create a scenario.}
        shopVersion: {type: [integer, "null"], description: "Pins a version of the shop, and null follows the latest. A PUT without it changes neither."}
        version: {type: integer, description: "In a PUT, the version that the edit started from. Leave it out to overwrite."}
        name: {type: string}
        replications: {type: integer, default: 100, description: "With a precision, the cap, which is 10000 by default."}
        measure: {type: string, examples: [tardiness, weightedTardiness, tardyJobs, makespan, flowTime]}
        precision: {type: [number, string], examples: [5, "2%"], description: Replicates until every paired difference is known to within this.}
        seed: {type: integer, format: int64, default: 1}
        policies: {type: array, items: {type: string}, examples: [["atc(k=3,b=2)", "bc(c=2)", "wc(c=2)"]]}
        plans:
          type: array
          description: Your own plans. A policy starts from one with start=own:NAME.
          items:
            type: object
            required: [name, machines]
            properties:
              name: {type: string}
              machines:
                type: array
                items:
                  type: object
                  required: [group, sequence]
                  properties:
                    group: {type: string}
                    machine: {type: integer, default: 1}
                    sequence:
                      type: array
                      items:
                        type: object
                        required: [job, operation]
                        properties:
                          job: {type: string}
                          operation: {type: integer}
                          load: {type: integer, description: "On a batch machine, neighbours with the same number run together."}
        conditions:
          type: object
          properties:
            distribution:
              oneOf:
                - {type: string}
                - {type: array, items: {type: string}}
            correlation: {$ref: "#/components/schemas/Numbers"}
            dueFactor: {$ref: "#/components/schemas/Numbers"}
            repairFactor: {$ref: "#/components/schemas/Numbers"}
            cv: {$ref: "#/components/schemas/Numbers"}
            mtbfFactor: {$ref: "#/components/schemas/Numbers"}
            machines: {$ref: "#/components/schemas/NumbersByGroup"}
            speed: {$ref: "#/components/schemas/NumbersByGroup"}
            setupFactor: {$ref: "#/components/schemas/Numbers", description: Multiplies every set-up and changeover.}
            crewSize:
              type: object
              description: The number of people in each shift, by the crew's name.
              additionalProperties: {$ref: "#/components/schemas/Numbers"}
              examples: [{"Setters": [2, 3]}]
    Scenario:
      allOf:
        - $ref: "#/components/schemas/SavedScenario"
        - $ref: "#/components/schemas/ScenarioDocument"
    Statistics:
      type: object
      description: A statistic that does not apply is left out.
      properties:
        mean: {type: number}
        median: {type: number}
        min: {type: number}
        max: {type: number}
      additionalProperties: {type: number}
    ResultDocument:
      type: object
      properties:
        format: {type: integer, enum: [1]}
        replications: {type: integer}
        cells:
          type: array
          items:
            type: object
            properties:
              conditions:
                type: object
                properties:
                  distribution: {type: string}
                  machines: {type: object, additionalProperties: {type: integer}}
                  speed: {type: object, additionalProperties: {type: number}}
                  setupFactor: {type: number}
                  crewSize: {type: object, additionalProperties: {type: integer}}
                additionalProperties: {type: number}
              policies:
                type: array
                items:
                  type: object
                  properties:
                    policy: {type: string}
                    horizon: {type: integer, description: "In operations, where the policy chose one itself for a large factory."}
                    tardiness: {$ref: "#/components/schemas/Statistics"}
                    weightedTardiness: {$ref: "#/components/schemas/Statistics"}
                    tardyJobs: {$ref: "#/components/schemas/Statistics"}
                    makespan: {$ref: "#/components/schemas/Statistics"}
                    flowTime: {$ref: "#/components/schemas/Statistics"}
                    jobs:
                      type: array
                      description: A part with no due date, or a job that is all done, has only its promise.
                      items:
                        type: object
                        properties:
                          job: {type: string}
                          promiseDate: {type: string}
                        additionalProperties: {type: number}
                    groups:
                      type: array
                      items:
                        type: object
                        properties:
                          group: {type: string}
                          machines: {type: integer, description: "An outside group has none, and no utilisation."}
                          utilisation: {type: number, description: The busy share of the machines' open time.}
                          waiting: {type: number}
                          run: {type: number, description: "In a factory, the part of the utilisation that is runs."}
                          setup: {type: number, description: "In a factory, the part that is set-ups."}
                          repair: {type: number, description: "In a factory, the part that is repairs."}
                        additionalProperties: {type: number}
                    crews:
                      type: array
                      items:
                        type: object
                        properties:
                          crew: {type: string}
                          utilisation: {type: number, description: The share of its people's time that they worked.}
                    replications:
                      type: array
                      items:
                        type: object
                        properties:
                          replication: {type: integer}
                          tardiness: {type: number}
                          weightedTardiness: {type: number}
                          tardyJobs: {type: integer}
                          makespan: {type: number}
                          flowTime: {type: number}
                          completions: {type: array, items: {type: number}}
                          operations:
                            type: array
                            description: Without those that were done at time 0. They have no clock times here, and a setup only in a shop with set-ups.
                            items: {$ref: "#/components/schemas/ScheduledOperation"}
