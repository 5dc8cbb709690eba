# Must survive: the UTF-8 BOM, CRLF line ends, the missing final newline, the
# 4-space indent and sequences that are not indented under their key.
openapi: 3.0.3
info:
    title: Greenhouse heating
    version: 1.0.0
tags:
-   name: heating
paths:
    /heaters/{heaterId}:
        post:
            operationId: postHeatersByHeaterId
            summary: startHeater / stopHeater
            description: |-
                One of 2 operations, chosen by the body property `command`:

                - **startHeater** (`start`): Starts the heater.
                - **stopHeater** (`stop`)
            tags:
            - heating
            parameters:
            -   name: heaterId
                in: path
                required: true
                schema:
                    type: string
            requestBody:
                required: true
                content:
                    application/json:
                        schema:
                            oneOf:
                            -   $ref: '#/components/schemas/StartHeaterRequest'
                            -   $ref: '#/components/schemas/StopHeaterRequest'
                            discriminator:
                                propertyName: command
                                mapping:
                                    start: '#/components/schemas/StartHeaterRequest'
                                    stop: '#/components/schemas/StopHeaterRequest'
            responses:
                '202':
                    description: Warming up / Cooling down
            x-overloads:
            -   key: '#Start'
                when:
                    body.command: start
                operation:
                    operationId: startHeater
                    tags:
                    - heating
                    description: |
                        Starts the heater.
                        The target is in °C.
                    parameters:
                    - path.heaterId
                    requestBody: (inlining StartHeaterRequest)
                    responses:
                        '202':
                            description: Warming up

            # The fan runs on for a minute.
            -   key: '#Stop'
                when:
                    body.command: stop
                operation:
                    operationId: stopHeater
                    tags:
                    - heating
                    parameters:
                    - path.heaterId
                    requestBody: (inlining StopHeaterRequest)
                    responses:
                        '202':
                            description: Cooling down
            x-overloads-meta:
                version: 2
                schemas:
                - StartHeaterRequest
                - StopHeaterRequest
                generated:
                    operationId: c37066e86
                    summary: c71dc3fb0
                    description: c2ef93aa5
                    responses 202 description: c4c1ac535
                checksum: 8f0e5145-b68c8c83-ab1fb230
components:
    schemas:
        StartHeaterRequest:
            type: object
            required:
            - command
            - target
            properties:
                command:
                    type: string
                    enum:
                    - start
                target:
                    type: number
        StopHeaterRequest:
            type: object
            required:
            - command
            properties:
                command:
                    type: string
                    enum:
                    - stop