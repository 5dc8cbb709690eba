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
      x-variants:
        Renew:  # not idempotent
          operationId: renewLoan
          tags: [ loans, "front desk" ]
          summary: 'Renew a reader''s loan'
          description: |
            Extends the due date.

              # This indented line is text, not a comment.
            At most three renewals.

          # Weeks, not days: see the lending rules.
          requestBody:
            required: true
            content:
              application/json:
                schema:
                  type: object
                  required: [action]
                  properties:
                    action: {type: string, enum: [renew]}
                    weeks:  {type: integer, maximum: 4}    # aligned on purpose
          responses:
            '200':
              description: "Renewed \u2013 new due date set"
            # '402':
            #   description: Fines are outstanding
        Return:
          operationId: returnLoan
          tags: [
            loans,      # main section
            'drop box'  # unattended
          ]
          description: >-
            Closes the loan and
            puts the copy back
            on the shelving trolley.
          requestBody:
            required: true
            content:
              application/json:
                schema:
                  type: object
                  required:
                    # Only the tag is needed.
                    - action
                  properties:
                    action: { type: string, enum: [ "return" ] }

                    damaged: { type: boolean }
          responses:
            "204":
              description: Returned   # no body
          x-slip-footer: |+
            Thank you for reading.


    x-overload-items:
      encoding: variants
      pathItems:
        /loans/{loanId}#Renew: (same)

        # Returns come from the drop box too.
        "/loans/{loanId}#Return":
          parameters:
            - name: loanId   # same slip number
              in: path
              required: true
              schema: (same)
          post: (same)
      after:
        /loans/{loanId}#Return: /opening-hours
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

# Last line of the file.
