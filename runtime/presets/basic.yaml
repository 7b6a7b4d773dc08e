# Where a seller is, where to find them, and their consent to your terms.
# This is a starting point and no legal advice. Have it checked for your marketplace.
# Its German, French and Spanish are model-translated.

requirements:
  - key: country
    type: country
    section: { en: Details, de: Angaben, fr: Informations, es: Datos }
    label: { en: Country, de: Land, fr: Pays, es: País }
    # To admit only some: countries: [DE, AT, CH]

  - key: website
    type: url
    section: { en: Details, de: Angaben, fr: Informations, es: Datos }
    label: { en: Website, de: Website, fr: Site web, es: Sitio web }
    required: false

  - key: terms
    type: consent
    section: { en: Details, de: Angaben, fr: Informations, es: Datos }
    label:
      en: I accept the seller terms
      de: Ich akzeptiere die Verkäuferbedingungen
      fr: J’accepte les conditions applicables aux vendeurs
      es: Acepto las condiciones para vendedores
    url: https://example.com/terms # Put your own address here.
    version: '1' # Stored with each consent. Change it when the terms change.
