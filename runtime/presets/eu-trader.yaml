# What Article 30 of the Digital Services Act and the DAC7 tax rules have a marketplace collect from a trader.
# This is a starting point and no legal advice. Have it checked for your marketplace.
# Its German, French and Spanish are model-translated.
#
# "public" marks what Article 30(7) has a marketplace show to buyers.

# Regulation (EU) 2019/1150, Articles 4 and 11: a seller can contest a decision, and gets a reasoned answer.
# That law sets neither period. If only one person may decide, set sameReviewer to true.
appeals:
  within: 26w
  answerWithin: 14d
  sameReviewer: false

requirements:
  - key: legalForm
    type: choice
    section: { en: Legal details, de: Rechtliche Angaben, fr: Informations légales, es: Datos legales }
    label: { en: You trade as, de: Sie handeln als, fr: Vous exercez en tant que, es: Usted opera como }
    options:
      - value: company
        label: { en: A company or partnership, de: Kapital- oder Personengesellschaft, fr: Société, es: Sociedad }
      - value: individual
        label: { en: An individual, de: Einzelperson, fr: Personne physique, es: Persona física }

  # Both laws: the trader's name. The business name may be only a brand.
  - key: legalName
    type: text
    section: { en: Legal details, de: Rechtliche Angaben, fr: Informations légales, es: Datos legales }
    label: { en: Legal name, de: Rechtlicher Name, fr: Nom légal, es: Nombre o razón social }
    help:
      en: As it stands in the trade register, or in your identity document.
      de: Wie er im Handelsregister oder in Ihrem Ausweis steht.
      fr: Tel qu’il figure au registre du commerce ou sur votre pièce d’identité.
      es: Tal como figura en el registro mercantil o en su documento de identidad.
    maxLength: 200
    public: true

  # DAC7, for individuals.
  - key: dateOfBirth
    type: date
    section: { en: Legal details, de: Rechtliche Angaben, fr: Informations légales, es: Datos legales }
    label: { en: Date of birth, de: Geburtsdatum, fr: Date de naissance, es: Fecha de nacimiento }
    min: 1900-01-01
    minAge: 18 # Lower it if you admit minors who may trade.
    when: answers.legalForm == 'individual'
    sensitive: true

  # Article 30(1)(a), and DAC7's primary address.
  - key: address
    type: address
    section: { en: Legal details, de: Rechtliche Angaben, fr: Informations légales, es: Datos legales }
    label: { en: Business address, de: Geschäftsanschrift, fr: Adresse professionnelle, es: Domicilio de la empresa }
    requirePostalCode: true # To admit only some countries: countries: [EEA, CH]
    public: true

  - key: email
    type: email
    section: { en: Legal details, de: Rechtliche Angaben, fr: Informations légales, es: Datos legales }
    label:
      en: Email address for buyers
      de: E-Mail-Adresse für Käufer
      fr: Adresse e-mail pour les acheteurs
      es: Correo electrónico para compradores
    public: true

  - key: phone
    type: phone
    section: { en: Legal details, de: Rechtliche Angaben, fr: Informations légales, es: Datos legales }
    label:
      en: Phone number for buyers
      de: Telefonnummer für Käufer
      fr: Numéro de téléphone pour les acheteurs
      es: Teléfono para compradores
    public: true

  # Article 30(1)(d), where the trader is registered. A company always is.
  - key: tradeRegister
    type: text
    section: { en: Register and tax, de: Register und Steuern, fr: Registre et fiscalité, es: Registro e impuestos }
    label: { en: Trade register, de: Handelsregister, fr: Registre du commerce, es: Registro mercantil }
    help:
      en: The register or court that lists your company.
      de: Das Register oder Gericht, bei dem Ihre Gesellschaft eingetragen ist.
      fr: Le registre ou le greffe auprès duquel votre société est immatriculée.
      es: El registro o juzgado en el que está inscrita su sociedad.
    maxLength: 200
    when: answers.legalForm == 'company'
    public: true

  - key: registrationNumber
    type: text
    section: { en: Register and tax, de: Register und Steuern, fr: Registre et fiscalité, es: Registro e impuestos }
    label: { en: Registration number, de: Registernummer, fr: Numéro d’immatriculation, es: Número de inscripción }
    maxLength: 100
    when: answers.legalForm == 'company'
    public: true

  - key: registerEntry
    type: text
    section: { en: Register and tax, de: Register und Steuern, fr: Registre et fiscalité, es: Registro e impuestos }
    label:
      en: Trade register and number
      de: Handelsregister und Nummer
      fr: Registre du commerce et numéro
      es: Registro mercantil y número
    help:
      en: Only if you are entered in one.
      de: Nur, wenn Sie eingetragen sind.
      fr: Seulement en cas d’immatriculation.
      es: Solo si figura en alguno.
    maxLength: 200
    when: answers.legalForm == 'individual'
    required: false
    public: true

  # DAC7: the tax number with the state that issued it, and the VAT number where there is one.
  - key: taxId
    type: taxId
    section: { en: Register and tax, de: Register und Steuern, fr: Registre et fiscalité, es: Registro e impuestos }
    label:
      en: Tax identification number
      de: Steuernummer oder Steuer-ID
      fr: Numéro d’identification fiscale
      es: Número de identificación fiscal
    sensitive: true
    unique: true

  - key: vatId
    type: vat
    section: { en: Register and tax, de: Register und Steuern, fr: Registre et fiscalité, es: Registro e impuestos }
    label: { en: VAT number, de: Umsatzsteuer-Identifikationsnummer, fr: Numéro de TVA, es: Número de IVA }
    help:
      en: Leave it empty if you have none.
      de: Lassen Sie das Feld leer, wenn Sie keine haben.
      fr: Laissez vide si vous n’en avez pas.
      es: Déjelo vacío si no tiene.
    required: false
    unique: true

  # Article 30(1)(c), and DAC7's financial account.
  - key: iban
    type: iban
    section:
      en: Payout and identity
      de: Auszahlung und Identität
      fr: Versements et identité
      es: Pagos e identidad
    label:
      en: Payout account (IBAN)
      de: Auszahlungskonto (IBAN)
      fr: Compte de versement (IBAN)
      es: Cuenta para pagos (IBAN)
    sensitive: true
    unique: true

  # Article 30(1)(b).
  - key: identityDocument
    type: document
    section:
      en: Payout and identity
      de: Auszahlung und Identität
      fr: Versements et identité
      es: Pagos e identidad
    label: { en: Identity document, de: Ausweisdokument, fr: Pièce d’identité, es: Documento de identidad }
    help:
      en: A passport or both sides of an identity card. For a company, that of someone who may represent it.
      de: Ein Reisepass oder beide Seiten eines Personalausweises. Bei einer Gesellschaft der einer vertretungsberechtigten Person.
      fr: Un passeport ou les deux faces d’une carte d’identité. Pour une société, la pièce d’une personne habilitée à la représenter.
      es: Un pasaporte o las dos caras de un documento de identidad. Si es una sociedad, el de alguien que pueda representarla.
    expires: optional

  # Not named by either law. It lets a reviewer check the register's details, as Article 30(2) asks.
  - key: registerExtract
    type: document
    section:
      en: Payout and identity
      de: Auszahlung und Identität
      fr: Versements et identité
      es: Pagos e identidad
    label:
      en: Extract from the trade register
      de: Handelsregisterauszug
      fr: Extrait du registre du commerce
      es: Extracto del registro mercantil
    when: answers.legalForm == 'company'
    required: false

  # Article 30(1)(e).
  - key: selfCertification
    type: consent
    section:
      en: Payout and identity
      de: Auszahlung und Identität
      fr: Versements et identité
      es: Pagos e identidad
    label:
      en: I will offer only products and services that comply with EU law
      de: Ich biete nur Produkte und Dienstleistungen an, die dem EU-Recht entsprechen
      fr: Je ne proposerai que des produits et services conformes au droit de l’Union européenne
      es: Solo ofreceré productos y servicios que cumplan el Derecho de la UE
    version: '1' # Stored with each consent. Change it when the wording changes.
    public: true
