# What the INFORM Consumers Act (15 U.S.C. 45f) has a marketplace collect from a high-volume seller.
# This is a starting point and no legal advice. Have it checked for your marketplace.
#
# "public" marks what the Act has a marketplace show to buyers once a seller's yearly revenue passes its threshold.

requirements:
  - key: legalForm
    type: choice
    section: Contact details
    label: You sell as
    options:
      - { value: business, label: A business }
      - { value: individual, label: An individual }

  - key: legalName
    type: text
    section: Contact details
    label: Full legal name
    maxLength: 200
    public: true

  - key: address
    type: address
    section: Contact details
    label: Physical address
    public: true

  # The Act asks for a working email address and phone number.
  - key: email
    type: email
    section: Contact details
    label: Email address for buyers
    public: true

  - key: phone
    type: phone
    section: Contact details
    label: Phone number for buyers
    public: true

  - key: taxId
    type: taxId
    section: Tax and payout
    label: Tax identification number
    help: Your EIN or, without one, your SSN or ITIN.
    sensitive: true
    unique: true

  - key: routingNumber
    type: text
    section: Tax and payout
    label: Bank routing number
    maxLength: 11

  - key: bankAccount
    type: text
    section: Tax and payout
    label: Bank account number
    maxLength: 34
    sensitive: true

  # An individual owes only their name. A business owes one of two documents.
  - key: proofKind
    type: choice
    section: Document
    label: Which document will you give?
    when: answers.legalForm == 'business'
    options:
      - { value: identity, label: The government ID of someone who acts for the business }
      - { value: record, label: A government record or tax document with its name and address }

  - key: identityDocument
    type: document
    section: Document
    label: Government-issued ID
    when: answers.proofKind == 'identity'
    expires: true

  - key: businessDocument
    type: document
    section: Document
    label: Government record or tax document
    when: answers.proofKind == 'record'
