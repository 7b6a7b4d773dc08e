# What the INFORM Consumers Act (15 U.S.C. 45f) has a marketplace collect from a high-volume seller.
# This is a starting point and no legal advice. Have it checked for your marketplace.
# Its German, French and Spanish are model-translated.
#
# "public" marks what the Act has a marketplace show to buyers once a seller's yearly revenue passes its threshold.

requirements:
  - key: legalForm
    type: choice
    section: { en: Contact details, de: Kontaktdaten, fr: Coordonnées, es: Datos de contacto }
    label: { en: You sell as, de: Sie verkaufen als, fr: Vous vendez en tant que, es: Usted vende como }
    options:
      - value: business
        label: { en: A business, de: Unternehmen, fr: Entreprise, es: Empresa }
      - value: individual
        label: { en: An individual, de: Einzelperson, fr: Personne physique, es: Persona física }

  - key: legalName
    type: text
    section: { en: Contact details, de: Kontaktdaten, fr: Coordonnées, es: Datos de contacto }
    label:
      en: Full legal name
      de: Vollständiger rechtlicher Name
      fr: Nom légal complet
      es: Nombre completo o razón social
    maxLength: 200
    public: true

  - key: address
    type: address
    section: { en: Contact details, de: Kontaktdaten, fr: Coordonnées, es: Datos de contacto }
    label: { en: Physical address, de: Anschrift, fr: Adresse physique, es: Dirección física }
    requirePostalCode: true
    public: true

  # The Act asks for a working email address and phone number.
  - key: email
    type: email
    section: { en: Contact details, de: Kontaktdaten, fr: Coordonnées, es: Datos de contacto }
    label:
      en: Email address for buyers
      de: E-Mail-Adresse für Käufer
      fr: Adresse e-mail pour les acheteurs
      es: Correo electrónico para compradores
    public: true

  - key: phone
    type: phone
    section: { en: Contact details, de: Kontaktdaten, fr: Coordonnées, es: Datos de contacto }
    label:
      en: Phone number for buyers
      de: Telefonnummer für Käufer
      fr: Numéro de téléphone pour les acheteurs
      es: Teléfono para compradores
    public: true

  - key: taxId
    type: taxId
    section: { en: Tax and payout, de: Steuern und Auszahlung, fr: Fiscalité et versements, es: Impuestos y pagos }
    label:
      en: Tax identification number
      de: Steuernummer oder Steuer-ID
      fr: Numéro d’identification fiscale
      es: Número de identificación fiscal
    help:
      en: Your EIN or, without one, your SSN or ITIN.
      de: Ihre EIN oder, falls Sie keine haben, Ihre SSN oder ITIN.
      fr: Votre EIN ou, à défaut, votre SSN ou ITIN.
      es: Su EIN o, si no lo tiene, su SSN o ITIN.
    sensitive: true
    unique: true

  - key: routingNumber
    type: text
    section: { en: Tax and payout, de: Steuern und Auszahlung, fr: Fiscalité et versements, es: Impuestos y pagos }
    label:
      en: Bank routing number
      de: Bankleitzahl (Routing Number)
      fr: Code banque (routing number)
      es: Número de ruta bancaria
    maxLength: 11
    # Nine digits, of which the first two name a Federal Reserve district. A pattern cannot test the check digit.
    pattern: '(0[1-9]|1[0-2]|2[1-9]|3[0-2]|6[1-9]|7[0-2])([ -]?\d){7}'
    example: '011000015'

  - key: bankAccount
    type: text
    section: { en: Tax and payout, de: Steuern und Auszahlung, fr: Fiscalité et versements, es: Impuestos y pagos }
    label: { en: Bank account number, de: Kontonummer, fr: Numéro de compte bancaire, es: Número de cuenta bancaria }
    maxLength: 34
    pattern: '\d[\d -]{2,}\d'
    example: '000123456789'
    sensitive: true

  # An individual owes only their name. A business owes one of two documents.
  - key: proofKind
    type: choice
    section: { en: Document, de: Dokument, fr: Document, es: Documento }
    label:
      en: Which document will you give?
      de: Welches Dokument reichen Sie ein?
      fr: Quel document fournirez-vous ?
      es: ¿Qué documento va a aportar?
    when: answers.legalForm == 'business'
    options:
      - value: identity
        label:
          en: The government ID of someone who acts for the business
          de: Den amtlichen Ausweis einer Person, die für das Unternehmen handelt
          fr: La pièce d’identité officielle d’une personne qui agit pour l’entreprise
          es: El documento de identidad oficial de alguien que actúe por la empresa
      - value: record
        label:
          en: A government record or tax document with its name and address
          de: Ein amtliches oder steuerliches Dokument mit Name und Anschrift des Unternehmens
          fr: Un document officiel ou fiscal portant son nom et son adresse
          es: Un documento oficial o fiscal con su nombre y dirección

  - key: identityDocument
    type: document
    section: { en: Document, de: Dokument, fr: Document, es: Documento }
    label:
      en: Government-issued ID
      de: Amtlicher Ausweis
      fr: Pièce d’identité officielle
      es: Documento de identidad oficial
    when: answers.proofKind == 'identity'
    expires: optional

  - key: businessDocument
    type: document
    section: { en: Document, de: Dokument, fr: Document, es: Documento }
    label:
      en: Government record or tax document
      de: Amtliches oder steuerliches Dokument
      fr: Document officiel ou fiscal
      es: Documento oficial o fiscal
    when: answers.proofKind == 'record'
