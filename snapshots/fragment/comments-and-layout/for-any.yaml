# Must survive: every comment, blank line, flow collection, block scalar
# header and quote style, in and around the overloaded operations.
openapi: 3.0.3
info:
  title: "Library loans"
  version: '1.4'   # bumped by hand

paths:

  # ---- Loans ----------------------------------------------------------
  # Renewing is by far the most common call.
  /loans/{loanId}:   # front desk and kiosk
    # The id is printed on the slip.
    parameters:
      - { name: loanId, in: path, required: true, schema: { type: string } }
    post:
      operationId: postLoansByLoanId
      summary: Renew a reader's loan / returnLoan
      description: |-
        One of 2 operations, chosen by the body property `action`:

        - **renewLoan** (`renew`): Renew a reader's loan
        - **returnLoan** (`return`): Closes the loan and puts the copy back on the shelving trolley.
      tags: [loans, front desk, drop box]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/RenewLoanRequest'
                - $ref: '#/components/schemas/ReturnLoanRequest'
            examples:
              renewLoan:
                value:
                  action: renew
                  weeks: 4
              returnLoan:
                value:
                  action: return
                  damaged: true
      responses:
        '200':
          description: "Renewed \u2013 new due date set"
        "204":
          description: Returned   # no body
      x-overloads:
        - key: '#Renew'
          when: { body.action: renew }
          operation:  # not idempotent
            operationId: renewLoan
            tags: [ loans, "front desk" ]
            summary: 'Renew a reader''s loan'
            description: |
              Extends the due date.

                # This indented line is text, not a comment.
              At most three renewals.

            # Weeks, not days: see the lending rules.
            requestBody: (inlining RenewLoanRequest)
            responses:
              '200': (same)
              # '402':
              #   description: Fines are outstanding

        # Returns come from the drop box too.
        - key: '#Return'
          when: { body.action: return }
          operation:
            operationId: returnLoan
            tags: [
              loans,      # main section
              'drop box'  # unattended
            ]
            description: >-
              Closes the loan and
              puts the copy back
              on the shelving trolley.
            requestBody: (inlining ReturnLoanRequest)
            responses:
              "204": (same)
            x-slip-footer: |+
              Thank you for reading.


      x-overloads-meta:
        version: 2
        schemas: [RenewLoanRequest, ReturnLoanRequest]
        generated:
          operationId: c19d79644
          summary: c78d6f6df
          description: c40de5e8d
        checksum: 50dad5fe-287118b8-00000002
      x-overload-shapes:
        - shape: named-examples
          added: requestBody/content/application~1json/examples
          checksum: c6e0c838d
        - shape: bare-one-of
          removed: requestBody/content/application~1json/schema/discriminator
          checksum: c6f2a7187
          was:
            propertyName: action
            mapping:
              renew: '#/components/schemas/RenewLoanRequest'
              return: '#/components/schemas/ReturnLoanRequest'
    x-overload-paths:
      - key: "/loans/{loanId}#Return"
        after: /opening-hours
        pathItem:
          parameters:
            - name: loanId   # same slip number
              in: path
              required: true
              schema: { type: string }
          post: (same)
    # End of renewals.


  # This unrelated path sits between the two overloads.
  /opening-hours:
    get:
      operationId: getOpeningHours
      responses: {"200": {description: The hours for this week}}
  /shelves:
    get:
      operationId: listShelves
      description: A plain scalar that the author
        wrapped early, well short of the margin.
      responses:
        '200': { description: 'All shelves, by floor, in the order in which a visitor meets them when walking in' }
components:
  schemas:
    RenewLoanRequest:
      type: object
      required: [action]
      properties:
        action: {type: string, enum: [renew]}
        weeks:  {type: integer, maximum: 4}    # aligned on purpose
    ReturnLoanRequest:
      type: object
      required:
        # Only the tag is needed.
        - action
      properties:
        action: { type: string, enum: [ "return" ] }

        damaged: { type: boolean }
x-overload-for: any

# Last line of the file.
