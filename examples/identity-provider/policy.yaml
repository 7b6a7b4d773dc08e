requirements:
  - { key: legalName, type: text, label: Legal name, help: As it stands in your identity document., maxLength: 200 }
  - { key: identityDocument, type: document, label: Identity document }

checks:
  # With "reads", a vendor is checked too when it proposes either answer. With "accepts", a pass accepts the document.
  - key: identity
    label: Identity (sample provider)
    reads: [legalName, identityDocument]
    accepts: [identityDocument]
    timeout: 7d

rules:
  - name: verified
    when: size(flags) == 0 && checks.identity == 'passed'
    then: approve

proposalRules:
  # The pass accepts a new document by itself. This rule also accepts a new legal name, which the provider has seen too.
  - name: verified-again
    when: >-
      changed.all(key, key in ['legalName', 'identityDocument']) &&
      size(flags) == 0 && checks.identity == 'passed'
    then: accept

  # Without this rule, a pass would accept the document of a proposal that raises a flag.
  - name: flagged
    when: size(flags) > 0
    then: review
