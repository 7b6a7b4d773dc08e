# What Article 30 of the Digital Services Act and the DAC7 tax rules have a marketplace collect from a trader.
# This is a starting point and no legal advice. Have it checked for your marketplace.
#
# "public" marks what Article 30(7) has a marketplace show to buyers.

requirements:
  - key: legalForm
    type: choice
    section: Legal details
    label: You trade as
    options:
      - { value: company, label: A company or partnership }
      - { value: individual, label: An individual }

  # Both laws: the trader's name. The business name may be only a brand.
  - key: legalName
    type: text
    section: Legal details
    label: Legal name
    help: As it stands in the trade register, or in your identity document.
    maxLength: 200
    public: true

  # DAC7, for individuals.
  - key: dateOfBirth
    type: date
    section: Legal details
    label: Date of birth
    when: answers.legalForm == 'individual'
    sensitive: true

  # Article 30(1)(a), and DAC7's primary address.
  - key: address
    type: address
    section: Legal details
    label: Business address
    public: true

  - key: phone
    type: phone
    section: Legal details
    label: Phone number for buyers
    public: true

  # Article 30(1)(d), where the trader is registered. A company always is.
  - key: tradeRegister
    type: text
    section: Register and tax
    label: Trade register
    help: The register or court that lists your company.
    maxLength: 200
    when: answers.legalForm == 'company'
    public: true

  - key: registrationNumber
    type: text
    section: Register and tax
    label: Registration number
    maxLength: 100
    when: answers.legalForm == 'company'
    public: true

  - key: registerEntry
    type: text
    section: Register and tax
    label: Trade register and number
    help: Only if you are entered in one.
    maxLength: 200
    when: answers.legalForm == 'individual'
    required: false
    public: true

  # DAC7: the tax number with the state that issued it, and the VAT number where there is one.
  - key: taxId
    type: taxId
    section: Register and tax
    label: Tax identification number
    sensitive: true
    unique: true

  - key: vatId
    type: vat
    section: Register and tax
    label: VAT number
    help: Leave it empty if you have none.
    required: false
    unique: true

  # Article 30(1)(c), and DAC7's financial account.
  - key: iban
    type: iban
    section: Payout and identity
    label: Payout account (IBAN)
    sensitive: true
    unique: true

  # Article 30(1)(b).
  - key: identityDocument
    type: document
    section: Payout and identity
    label: Identity document
    help: A passport or both sides of an identity card. For a company, that of someone who may represent it.
    expires: true

  # Not named by either law. It lets a reviewer check the register's details, as Article 30(2) asks.
  - key: registerExtract
    type: document
    section: Payout and identity
    label: Extract from the trade register
    when: answers.legalForm == 'company'
    required: false

  # Article 30(1)(e).
  - key: selfCertification
    type: consent
    section: Payout and identity
    label: I will offer only products and services that comply with EU law
    version: '1' # Stored with each consent. Change it when the wording changes.
    public: true
