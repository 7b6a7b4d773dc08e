# Where a seller is, where to find them, and their consent to your terms.
# This is a starting point and no legal advice. Have it checked for your marketplace.

requirements:
  - key: country
    type: country
    section: Details
    label: Country
    # To admit only some: countries: [DE, AT, CH]

  - key: website
    type: url
    section: Details
    label: Website
    required: false

  - key: terms
    type: consent
    section: Details
    label: I accept the seller terms
    url: https://example.com/terms # Put your own address here.
    version: '1' # Stored with each consent. Change it when the terms change.
