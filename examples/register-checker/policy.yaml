requirements:
  - { key: legalName, type: text, label: Legal name, help: As it stands in the company register., maxLength: 200 }
  - { key: registrationNumber, type: text, label: Registration number, maxLength: 100, unique: true }

checks:
  - { key: register, label: Company register, timeout: 1d }

rules:
  - name: clean
    when: size(flags) == 0 && checks.register == 'passed'
    then: approve
